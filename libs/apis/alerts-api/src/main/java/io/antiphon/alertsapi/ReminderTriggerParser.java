package io.antiphon.alertsapi;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/** Parses the trigger of a reminder. It rejects an invalid trigger with Amazon's code for the first error. */
final class ReminderTriggerParser {
    static final String ABSOLUTE = "SCHEDULED_ABSOLUTE";
    static final String RELATIVE = "SCHEDULED_RELATIVE";

    /**
     * A {@code requestTime} this close to real time is compared with real time, even if the platform's clock has been
     * moved.
     */
    private static final Duration MAX_TRANSIT_TIME = Duration.ofMinutes(1);

    private final JsonNode trigger;
    private final JsonNode requestTime;
    private final AlertCallContext context;

    ReminderTriggerParser(JsonNode body, AlertCallContext context) {
        this.trigger = body.path("trigger");
        this.requestTime = body.path("requestTime");
        this.context = context;
    }

    ReminderTrigger parse(Duration shortestInterval, AlertLimits limits) {
        if (AlertJsonFields.isPresent(requestTime)
                && AlertTimeFormat.parse(requestTime).isEmpty()) {
            throw AlertApiException.invalid(
                    "INVALID_REQUEST_TIME_FORMAT", "requestTime must be a time such as 2030-01-31T12:00:00Z.");
        }
        return switch (trigger.path("type").asString("")) {
            case RELATIVE -> parseRelative();
            case ABSOLUTE -> parseAbsolute(shortestInterval, limits);
            default -> throw invalidTrigger("trigger.type must be " + ABSOLUTE + " or " + RELATIVE + ".");
        };
    }

    private ReminderTrigger parseRelative() {
        if (AlertJsonFields.isPresent(trigger.path("scheduledTime")) || hasRecurrence()) {
            throw invalidTrigger(RELATIVE + " can have no scheduledTime and no recurrence.");
        }
        long seconds = AlertJsonFields.wholeNumber(trigger.path("offsetInSeconds"))
                .filter(given -> given > 0 && given <= Integer.MAX_VALUE)
                .orElseThrow(() -> AlertApiException.invalid(
                        "INVALID_TRIGGER_OFFSET",
                        "trigger.offsetInSeconds must be a whole number from 1 to " + Integer.MAX_VALUE + "."));
        Duration offset = Duration.ofSeconds(seconds);
        Duration left = offset.minus(requestAge()
                .filter(age -> age.isPositive() && age.compareTo(offset) < 0)
                .orElse(Duration.ZERO));
        return new ReminderTrigger(
                context.now().plus(left).truncatedTo(ChronoUnit.MILLIS),
                zone().orElse(ZoneId.of("UTC")),
                seconds,
                null);
    }

    /** Returns how long ago the request was made, or empty if {@code requestTime} is absent or has no offset. */
    private Optional<Duration> requestAge() {
        return AlertTimeFormat.parse(requestTime)
                .filter(OffsetDateTime.class::isInstance)
                .map(Instant::from)
                .map(sent -> Duration.between(
                        sent,
                        Duration.between(sent, context.realTime()).abs().compareTo(MAX_TRANSIT_TIME) < 0
                                ? context.realTime()
                                : context.now()));
    }

    private ReminderTrigger parseAbsolute(Duration shortestInterval, AlertLimits limits) {
        // Amazon's own responses contain an offset of 0, and skills send those back.
        if (AlertJsonFields.isPresent(trigger.path("offsetInSeconds"))
                && !AlertJsonFields.wholeNumber(trigger.path("offsetInSeconds")).equals(Optional.of(0L))) {
            throw invalidTrigger(ABSOLUTE + " can have no offsetInSeconds.");
        }
        if (!hasRecurrence()) {
            LocalDateTime local = scheduledTime();
            ZoneId zone = requireZone();
            Instant time = AlertTimeFormat.toInstant(local, zone);
            if (!context.now().isBefore(time)) {
                throw timeInPast("trigger.scheduledTime is", zone);
            }
            return new ReminderTrigger(time, zone, null, null);
        }
        ZonedDateTime now = context.now().atZone(requireZone());
        Recurrence recurrence = RecurrenceParser.parse(trigger.path("recurrence"), now, this::scheduledTime);
        if (recurrence.hasEmptyRule()) {
            throw LocalRecurrenceRule.invalid("One of the rules never occurs.");
        }
        recurrence.validateIntervals(shortestInterval, limits, now.toLocalDateTime());
        boolean ended = recurrence.end() != null && recurrence.end().isBefore(now.toLocalDateTime());
        Instant first = recurrence
                .nextAfter(context.now(), now.getZone())
                .orElseThrow(() -> !ended && recurrence.hasNoOccurrence()
                        ? LocalRecurrenceRule.invalid(
                                "The rules have no occurrence between startDateTime and endDateTime.")
                        : timeInPast("All the recurrence's times are", now.getZone()));
        return new ReminderTrigger(first, now.getZone(), null, recurrence);
    }

    private boolean hasRecurrence() {
        JsonNode recurrence = trigger.path("recurrence");
        return AlertJsonFields.isPresent(recurrence)
                && !(recurrence.isObject() && recurrence.valueStream().noneMatch(AlertJsonFields::isPresent));
    }

    private LocalDateTime scheduledTime() {
        JsonNode given = trigger.path("scheduledTime");
        if (!AlertJsonFields.isPresent(given)) {
            throw invalidTrigger(ABSOLUTE + " needs trigger.scheduledTime or recurrence.recurrenceRules.");
        }
        Optional<TemporalAccessor> time = AlertTimeFormat.parse(given);
        if (time.orElse(null) instanceof LocalDateTime local) {
            return local;
        }
        throw AlertApiException.invalid(
                time.isPresent() || given.asString("").matches("\\d{4}-\\d\\d-\\d\\d(T\\d\\d)?")
                        ? "UNSUPPORTED_SCHEDULED_TIME_FORMAT"
                        : "INVALID_TRIGGER_SCHEDULED_TIME_FORMAT",
                "trigger.scheduledTime must be a local time such as 2030-01-31T07:00:00, with no Z or offset. Put the zone in timeZoneId.");
    }

    private ZoneId requireZone() {
        return zone().orElseThrow(() -> new AlertApiException(
                409,
                "MISSING_TIME_ZONE",
                "The user has no time zone. Set the user's time zone, or send trigger.timeZoneId."));
    }

    /** Amazon's reference has both spellings, {@code timeZoneId} and {@code timezoneId}. */
    private Optional<ZoneId> zone() {
        JsonNode given = AlertJsonFields.firstPresent(trigger.path("timeZoneId"), trigger.path("timezoneId"));
        try {
            return AlertJsonFields.isPresent(given)
                    ? Optional.of(ZoneId.of(given.asString("")))
                    : Optional.ofNullable(context.zone());
        } catch (DateTimeException e) {
            throw AlertApiException.invalid(
                    "INVALID_TRIGGER_TIME_ZONE", "trigger.timeZoneId must be a time zone such as America/Los_Angeles.");
        }
    }

    private AlertApiException timeInPast(String what, ZoneId zone) {
        return AlertApiException.invalid(
                "TRIGGER_SCHEDULED_TIME_IN_PAST",
                "%s in the past. It is %s in %s."
                        .formatted(
                                what,
                                LocalDateTime.ofInstant(context.now(), zone).withNano(0),
                                zone));
    }

    private static AlertApiException invalidTrigger(String message) {
        return AlertApiException.invalid("INVALID_TRIGGER", message);
    }
}
