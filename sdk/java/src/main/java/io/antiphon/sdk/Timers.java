package io.antiphon.sdk;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A user's timers from this skill. A change holds at once, even if the turn then fails. On the real Alexa they are
 * Amazon's. Skills call it and do not implement it.
 *
 * <pre>{@code
 * context.timers().start(Duration.ofMinutes(3), "tea");
 * }</pre>
 *
 * <p>Each method throws {@link PermissionNeededException} without the user's consent, which the platform then asks for,
 * and {@link AlertException} for what cannot be done.
 */
public interface Timers {
    /** One that has not run out. */
    record Timer(String id, @Nullable String label, Duration duration, Duration remaining, boolean paused) {}

    default Timer start(Duration duration) {
        return start(duration, null, null);
    }

    /** No other that has yet to ring may have the label. */
    default Timer start(Duration duration, @Nullable String label) {
        return start(duration, label, null);
    }

    /** With an announcement it says that, and not only that it is done. */
    Timer start(Duration duration, @Nullable String label, @Nullable String announcement);

    /** Those that are running or paused, the shortest first. */
    List<Timer> all();

    void pause(String id);

    void resume(String id);

    void cancel(String id);

    void cancelAll();
}
