package io.antiphon.alertsapi;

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
public record ReminderTrigger(
        Instant first,
        ZoneId zone,
        @Nullable Long offsetInSeconds,
        @Nullable Recurrence recurrence) {
    /** For what is no reminder, from a reminder's two fields. There is no longest interval. */
    public static ReminderTrigger parseRecurring(
            JsonNode recurrence, JsonNode timeZoneId, AlertCallContext alertCallContext, Duration shortestInterval) {
        if (recurrence.path("recurrenceRules").isEmpty()) {
            throw LocalRecurrenceRule.invalid("recurrence.recurrenceRules is required.");
        }
        ObjectNode body = JsonNodeFactory.instance.objectNode();
        body.putObject("trigger")
                .put("type", ReminderTriggerParser.ABSOLUTE)
                .set("recurrence", recurrence)
                .set("timeZoneId", timeZoneId);
        Duration any = ChronoUnit.MILLENNIA.getDuration();
        return new ReminderTriggerParser(body, alertCallContext)
                .parse(
                        shortestInterval,
                        new AlertLimits(0, 0, any, shortestInterval, shortestInterval, any, any, any, any));
    }

    public Optional<Instant> nextAfter(Instant time) {
        return recurrence == null ? Optional.empty() : recurrence.nextAfter(time, zone);
    }

    ObjectNode toApiJson(Instant scheduled) {
        ObjectNode view = JsonNodeFactory.instance
                .objectNode()
                .put("type", offsetInSeconds == null ? ReminderTriggerParser.ABSOLUTE : ReminderTriggerParser.RELATIVE)
                .put("scheduledTime", AlertTimeFormat.formatLocal(LocalDateTime.ofInstant(scheduled, zone)))
                .put("offsetInSeconds", requireNonNullElse(offsetInSeconds, 0L))
                .put("timeZoneId", zone.getId());
        return recurrence == null ? view : view.set("recurrence", recurrence.toApiJson());
    }
}
