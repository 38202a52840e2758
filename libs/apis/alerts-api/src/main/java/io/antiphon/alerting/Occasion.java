package io.antiphon.alerting;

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
public record Occasion(Instant now, Instant real, @Nullable ZoneId zone, boolean inSession, Set<String> permissions) {
    public Occasion {
        now = now.truncatedTo(ChronoUnit.MILLIS);
    }
}
