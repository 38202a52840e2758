package io.antiphon.sdk;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A user's timers from this skill. A change takes effect immediately, even if the turn fails later. On the real Alexa,
 * Amazon stores the timers. Skills call this interface and do not implement it.
 *
 * <pre>{@code
 * context.timers().start(Duration.ofMinutes(3), "tea");
 * }</pre>
 *
 * <p>Without the user's consent, each method throws {@link PermissionNeededException}, and the platform then asks for
 * consent. Other failures throw {@link AlertException}.
 */
public interface Timers {
    /** A timer that is running or paused. */
    record Timer(String id, @Nullable String label, Duration duration, Duration remaining, boolean paused) {}

    default Timer start(Duration duration) {
        return start(duration, null, null);
    }

    /** Starts a timer with a label. No other timer that has yet to ring may have the same label. */
    default Timer start(Duration duration, @Nullable String label) {
        return start(duration, label, null);
    }

    /** Starts a timer. If there is an announcement, the timer speaks that text when it rings. */
    Timer start(Duration duration, @Nullable String label, @Nullable String announcement);

    /** Returns the running and paused timers, shortest first. */
    List<Timer> all();

    void pause(String id);

    void resume(String id);

    void cancel(String id);

    void cancelAll();
}
