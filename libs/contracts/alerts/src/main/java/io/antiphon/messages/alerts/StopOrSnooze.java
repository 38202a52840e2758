package io.antiphon.messages.alerts;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What a user wants done with ringing alerts.
 *
 * @param id one alert, which may already have stopped ringing by itself, or null for all that are ringing now
 * @param snooze the time until the alert rings again, or null to stop it
 */
public record StopOrSnooze(@Nullable String id, @Nullable Duration snooze) {
    public static final Duration DEFAULT_SNOOZE = Duration.ofMinutes(9);
}
