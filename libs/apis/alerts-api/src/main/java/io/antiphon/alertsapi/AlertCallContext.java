package io.antiphon.alertsapi;

import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The time of an API call, and what is known about its user.
 *
 * @param now the time by the platform's clock
 * @param realTime the real time, which differs from {@code now} if the platform's clock has been moved
 * @param zone the user's time zone, or null if the user has none
 * @param inSession whether the call is made during a conversation with the user
 */
public record AlertCallContext(
        Instant now, Instant realTime, @Nullable ZoneId zone, boolean inSession, Set<String> permissions) {
    public AlertCallContext {
        now = now.truncatedTo(ChronoUnit.MILLIS);
    }
}
