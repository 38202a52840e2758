package io.antiphon.alerting;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * When a reminder rings.
 *
 * @param first its first time
 * @param offsetInSeconds if that was given relative to the request
 */
public record Trigger(
        Instant first,
        ZoneId zone,
        @Nullable Long offsetInSeconds,
        @Nullable Recurrence recurrence) {
    Optional<Instant> after(Instant time) {
        return recurrence == null ? Optional.empty() : recurrence.after(time, zone);
    }

    ObjectNode view(Instant scheduled) {
        ObjectNode view = JsonNodeFactory.instance
                .objectNode()
                .put("type", offsetInSeconds == null ? TriggerBody.ABSOLUTE : TriggerBody.RELATIVE)
                .put("scheduledTime", Times.local(LocalDateTime.ofInstant(scheduled, zone)))
                .put("offsetInSeconds", requireNonNullElse(offsetInSeconds, 0L))
                .put("timeZoneId", zone.getId());
        return recurrence == null ? view : view.set("recurrence", recurrence.view());
    }
}
