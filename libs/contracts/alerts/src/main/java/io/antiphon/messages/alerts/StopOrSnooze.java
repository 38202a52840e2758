package io.antiphon.messages.alerts;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A user's answer to what rings.
 *
 * @param id null for all that are ringing now. One that is named may have rung out since
 * @param snooze after which it is to ring again, or null to stop it
 */
public record StopOrSnooze(@Nullable String id, @Nullable Duration snooze) {
    public static final Duration DEFAULT_SNOOZE = Duration.ofMinutes(9);
}
