package io.antiphon.alertsapi;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How often an alert has rung, and whether it is ringing.
 *
 * @param until when the last ring ends by itself. Null if the alert has not rung, or the user has stopped or snoozed it
 */
public record RingState(int count, @Nullable Instant until) {
    static final RingState NONE = new RingState(0, null);

    RingState afterRing(Instant until) {
        return new RingState(count + 1, until);
    }

    RingState silenced() {
        return new RingState(count, null);
    }

    boolean ringsAt(Instant now) {
        return until != null && now.isBefore(until);
    }
}
