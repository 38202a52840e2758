package io.antiphon.alerting;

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

/** Reads when a reminder is to ring, and refuses it with the code of its first fault. */
final class TriggerBody {
    static final String ABSOLUTE = "SCHEDULED_ABSOLUTE";
    static final String RELATIVE = "SCHEDULED_RELATIVE";

    /** A request this close to real time goes by that, and not by a platform's clock that has been moved. */
    private static final Duration ON_ITS_WAY = Duration.ofMinutes(1);

    private final JsonNode trigger;
    private final JsonNode requestTime;
    private final Occasion occasion;

    TriggerBody(JsonNode body, Occasion occasion) {
        this.trigger = body.path("trigger");
        this.requestTime = body.path("requestTime");
        this.occasion = occasion;
    }

    Trigger read(Duration shortestInterval, AlertLimits limits) {
        if (Given.is(requestTime) && Times.parse(requestTime).isEmpty()) {
            throw AlertRefusal.invalid(
                    "INVALID_REQUEST_TIME_FORMAT", "requestTime must be a time such as 2030-01-31T12:00:00Z.");
        }
        return switch (trigger.path("type").asString("")) {
            case RELATIVE -> relative();
            case ABSOLUTE -> absolute(shortestInterval, limits);
            default -> throw mismatch("trigger.type must be " + ABSOLUTE + " or " + RELATIVE + ".");
        };
    }

    private Trigger relative() {
        if (Given.is(trigger.path("scheduledTime")) || recurs()) {
            throw mismatch(RELATIVE + " can have no scheduledTime and no recurrence.");
        }
        long seconds = Given.wholeNumber(trigger.path("offsetInSeconds"))
                .filter(given -> given > 0 && given <= Integer.MAX_VALUE)
                .orElseThrow(() -> AlertRefusal.invalid(
                        "INVALID_TRIGGER_OFFSET",
                        "trigger.offsetInSeconds must be a whole number from 1 to " + Integer.MAX_VALUE + "."));
        Duration offset = Duration.ofSeconds(seconds);
        Duration left = offset.minus(age().filter(age -> age.isPositive() && age.compareTo(offset) < 0)
                .orElse(Duration.ZERO));
        return new Trigger(
                occasion.now().plus(left).truncatedTo(ChronoUnit.MILLIS),
                zone().orElse(ZoneId.of("UTC")),
                seconds,
                null);
    }

    /** Of the request. A time without an offset does not tell it. */
    private Optional<Duration> age() {
        return Times.parse(requestTime)
                .filter(OffsetDateTime.class::isInstance)
                .map(Instant::from)
                .map(sent -> Duration.between(
                        sent,
                        Duration.between(sent, occasion.real()).abs().compareTo(ON_ITS_WAY) < 0
                                ? occasion.real()
                                : occasion.now()));
    }

    private Trigger absolute(Duration shortestInterval, AlertLimits limits) {
        // Amazon's own answers have an offset of 0, and skills send them back.
        if (Given.is(trigger.path("offsetInSeconds"))
                && !Given.wholeNumber(trigger.path("offsetInSeconds")).equals(Optional.of(0L))) {
            throw mismatch(ABSOLUTE + " can have no offsetInSeconds.");
        }
        if (!recurs()) {
            LocalDateTime local = scheduledTime();
            ZoneId zone = requireZone();
            return new Trigger(
                    Optional.of(Times.instant(local, zone))
                            .filter(occasion.now()::isBefore)
                            .orElseThrow(() -> past("trigger.scheduledTime is", zone)),
                    zone,
                    null,
                    null);
        }
        ZonedDateTime now = occasion.now().atZone(requireZone());
        Recurrence recurrence = RecurrenceBody.read(trigger.path("recurrence"), now, this::scheduledTime);
        if (recurrence.hasEmptyRule()) {
            throw Rule.invalid("A rule gives no time at all.");
        }
        recurrence.requireIntervals(shortestInterval, limits, now.toLocalDateTime());
        boolean ended = recurrence.end() != null && recurrence.end().isBefore(now.toLocalDateTime());
        Instant first = recurrence
                .after(occasion.now(), now.getZone())
                .orElseThrow(() -> !ended && recurrence.neverHappens()
                        ? Rule.invalid("The rules give no time within the recurrence's bounds.")
                        : past("All the recurrence's times are", now.getZone()));
        return new Trigger(first, now.getZone(), null, recurrence);
    }

    private boolean recurs() {
        JsonNode recurrence = trigger.path("recurrence");
        return Given.is(recurrence)
                && !(recurrence.isObject() && recurrence.valueStream().noneMatch(Given::is));
    }

    private LocalDateTime scheduledTime() {
        JsonNode given = trigger.path("scheduledTime");
        if (!Given.is(given)) {
            throw mismatch(ABSOLUTE + " needs trigger.scheduledTime or recurrence.recurrenceRules.");
        }
        Optional<TemporalAccessor> time = Times.parse(given);
        if (time.orElse(null) instanceof LocalDateTime local) {
            return local;
        }
        throw AlertRefusal.invalid(
                time.isPresent() || given.asString("").matches("\\d{4}-\\d\\d-\\d\\d(T\\d\\d)?")
                        ? "UNSUPPORTED_SCHEDULED_TIME_FORMAT"
                        : "INVALID_TRIGGER_SCHEDULED_TIME_FORMAT",
                "trigger.scheduledTime must be a local time such as 2030-01-31T07:00:00, with no Z or offset. timeZoneId gives its zone.");
    }

    private ZoneId requireZone() {
        return zone().orElseThrow(() -> new AlertRefusal(
                409, "MISSING_TIME_ZONE", "The user has no time zone. Set theirs, or give trigger.timeZoneId."));
    }

    /** Amazon's reference has both spellings. */
    private Optional<ZoneId> zone() {
        JsonNode given = Given.first(trigger.path("timeZoneId"), trigger.path("timezoneId"));
        try {
            return Given.is(given) ? Optional.of(ZoneId.of(given.asString(""))) : Optional.ofNullable(occasion.zone());
        } catch (DateTimeException e) {
            throw AlertRefusal.invalid(
                    "INVALID_TRIGGER_TIME_ZONE", "trigger.timeZoneId must be a time zone such as America/Los_Angeles.");
        }
    }

    private AlertRefusal past(String what, ZoneId zone) {
        return AlertRefusal.invalid(
                "TRIGGER_SCHEDULED_TIME_IN_PAST",
                "%s in the past. It is %s in %s."
                        .formatted(
                                what,
                                LocalDateTime.ofInstant(occasion.now(), zone).withNano(0),
                                zone));
    }

    private static AlertRefusal mismatch(String why) {
        return AlertRefusal.invalid("INVALID_TRIGGER", why);
    }
}
