package io.antiphon.alertsapi;

import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * When a call is made, and what is known of its user.
 *
 * @param now by the platform's clock
 * @param zone null if the user has none
 */
public record AlertCallContext(
        Instant now, Instant realTime, @Nullable ZoneId zone, boolean inSession, Set<String> permissions) {
    public AlertCallContext {
        now = now.truncatedTo(ChronoUnit.MILLIS);
    }
}
