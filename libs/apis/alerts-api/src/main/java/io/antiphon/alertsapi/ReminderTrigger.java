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
 * When a reminder or a routine is due.
 *
 * @param first its first time
 * @param offsetInSeconds set if the first time was given relative to the request
 */
public record ReminderTrigger(
        Instant first,
        ZoneId zone,
        @Nullable Long offsetInSeconds,
        @Nullable Recurrence recurrence) {
    /** Parses the schedule of a routine, which uses the same two fields as a reminder but has no longest interval. */
    public static ReminderTrigger parseRecurring(
            JsonNode recurrence, JsonNode timeZoneId, AlertCallContext context, Duration shortestInterval) {
        if (recurrence.path("recurrenceRules").isEmpty()) {
            throw LocalRecurrenceRule.invalid("recurrence.recurrenceRules is required.");
        }
        ObjectNode body = JsonNodeFactory.instance.objectNode();
        body.putObject("trigger")
                .put("type", ReminderTriggerParser.ABSOLUTE)
                .set("recurrence", recurrence)
                .set("timeZoneId", timeZoneId);
        Duration any = ChronoUnit.MILLENNIA.getDuration();
        return new ReminderTriggerParser(body, context)
                .parse(
                        shortestInterval,
                        new AlertLimits(0, 0, any, shortestInterval, shortestInterval, any, any, any, any));
    }

    public Optional<Instant> nextAfter(Instant time) {
        return recurrence == null ? Optional.empty() : recurrence.nextAfter(time, zone);
    }

    ObjectNode toApiJson(Instant scheduled) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("type", offsetInSeconds == null ? ReminderTriggerParser.ABSOLUTE : ReminderTriggerParser.RELATIVE)
                .put("scheduledTime", AlertTimeFormat.formatLocal(LocalDateTime.ofInstant(scheduled, zone)))
                .put("offsetInSeconds", requireNonNullElse(offsetInSeconds, 0L))
                .put("timeZoneId", zone.getId());
        return recurrence == null ? json : json.set("recurrence", recurrence.toApiJson());
    }
}
