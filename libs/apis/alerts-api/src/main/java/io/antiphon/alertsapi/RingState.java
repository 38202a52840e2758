package io.antiphon.alertsapi;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How often an alert has rung.
 *
 * @param until when the last ring ends by itself. Null if there is none, or the user has answered it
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
