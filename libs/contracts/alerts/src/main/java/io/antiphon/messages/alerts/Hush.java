package io.antiphon.messages.alerts;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A user's answer to what rings.
 *
 * @param id null for all that are ringing now. One that is named may have rung out since
 * @param snooze after which it is to ring again, or null to stop it
 */
public record Hush(@Nullable String id, @Nullable Duration snooze) {
    public static final Duration USUAL_SNOOZE = Duration.ofMinutes(9);
}
