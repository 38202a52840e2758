package io.antiphon.alerting;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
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
    /** For what is no reminder, from a reminder's two fields. There is no longest interval. */
    public static Trigger recurring(
            JsonNode recurrence, JsonNode timeZoneId, Occasion occasion, Duration shortestInterval) {
        if (recurrence.path("recurrenceRules").isEmpty()) {
            throw Rule.invalid("recurrence.recurrenceRules is required.");
        }
        ObjectNode body = JsonNodeFactory.instance.objectNode();
        body.putObject("trigger")
                .put("type", TriggerBody.ABSOLUTE)
                .set("recurrence", recurrence)
                .set("timeZoneId", timeZoneId);
        Duration any = ChronoUnit.MILLENNIA.getDuration();
        return new TriggerBody(body, occasion)
                .read(
                        shortestInterval,
                        new AlertLimits(0, 0, any, shortestInterval, shortestInterval, any, any, any, any));
    }

    public Optional<Instant> after(Instant time) {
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
