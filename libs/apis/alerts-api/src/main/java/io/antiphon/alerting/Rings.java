package io.antiphon.alerting;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How often an alert has rung.
 *
 * @param until when the last ring ends by itself. Null if there is none, or the user has answered it
 */
public record Rings(int count, @Nullable Instant until) {
    static final Rings NONE = new Rings(0, null);

    Rings another(Instant until) {
        return new Rings(count + 1, until);
    }

    Rings answered() {
        return new Rings(count, null);
    }

    boolean goesOn(Instant now) {
        return until != null && now.isBefore(until);
    }
}
