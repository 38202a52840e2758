package io.antiphon.alertsapi;

import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * The settings of a timer, as the skill sent them.
 *
 * @param duration in ISO 8601, exactly as the skill wrote it
 * @param text the announcement, or the question to ask before the task starts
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
