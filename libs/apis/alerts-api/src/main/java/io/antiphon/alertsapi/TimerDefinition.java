package io.antiphon.alertsapi;

import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * What a skill asked of a timer.
 *
 * @param duration as it was written
 * @param text to announce, or to ask before the task
 */
public record TimerDefinition(
        String duration,
        @Nullable String label,
        Operation operation,
        @Nullable Locale locale,
        @Nullable String text,
        @Nullable ObjectNode task,
        boolean audible) {
    public enum Operation {
        NOTIFY_ONLY,
        ANNOUNCE,
        LAUNCH_TASK
    }

    Duration length() {
        return Duration.parse(duration);
    }
}
