package io.antiphon.routing.alerts;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.messages.alerts.AlertApiCall.Operation;
import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.sdk.AlertException;
import io.antiphon.sdk.Reminders;
import io.antiphon.sdk.Schedule;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Implements the SDK's {@link Reminders} with calls of Amazon's Reminders API. */
public final class SdkRemindersClient implements Reminders {
    private final AlertsApiTransport transport;
    private final CachingAlertsClient calls;
    private final Locale locale;

    public SdkRemindersClient(AlertsApiTransport transport, Locale locale) {
        this.transport = transport;
        this.calls = new CachingAlertsClient(transport, AlertKind.REMINDER);
        this.locale = locale;
    }

    @Override
    public String set(String text, Schedule schedule) {
        return calls.change(Operation.CREATE, null, body(text, schedule))
                .path("alertToken")
                .asString("");
    }

    @Override
    public void update(String id, String text, Schedule schedule) {
        calls.change(Operation.UPDATE, id, body(text, schedule));
    }

    @Override
    public List<Reminders.Reminder> all() {
        return calls.list()
                .path("alerts")
                .valueStream()
                .filter(alert -> !alert.path("status").asString("").equals("COMPLETED"))
                .map(alert -> new Reminders.Reminder(
                        alert.path("alertToken").asString(""),
                        alert.at("/alertInfo/spokenInfo/content/0/text").asString(""),
                        nextRingTime(alert)))
                .toList();
    }

    @Override
    public void cancel(String id) {
        calls.change(Operation.DELETE, id, null);
    }

    @Override
    public void cancelAll() {
        for (Reminders.Reminder reminder : all()) {
            try {
                cancel(reminder.id());
            } catch (AlertException e) {
                // The reminder may have rung for the last time since it was listed.
                if (!e.code().equals("ALERT_NOT_FOUND")) {
                    throw e;
                }
            }
        }
    }

    private ObjectNode body(String text, Schedule schedule) {
        Instant now = transport.now().truncatedTo(ChronoUnit.MILLIS);
        ObjectNode body = JsonNodeFactory.instance
                .objectNode()
                .put("requestTime", now.toString())
                .set("trigger", trigger(schedule, now));
        body.withArray("/alertInfo/spokenInfo/content")
                .addObject()
                .put("locale", locale.toLanguageTag())
                .put("text", text);
        body.putObject("pushNotification").put("status", "ENABLED");
        return body;
    }

    private ObjectNode trigger(Schedule schedule, Instant now) {
        ObjectNode trigger = JsonNodeFactory.instance.objectNode().put("type", "SCHEDULED_ABSOLUTE");
        switch (schedule) {
            case Schedule.After after ->
                trigger.put("type", "SCHEDULED_RELATIVE")
                        .put("offsetInSeconds", after.delay().toSeconds());
            case Schedule.Once once -> {
                ZoneId zone = Objects.requireNonNullElseGet(once.zone(), transport::userTimeZone);
                LocalDateTime there = LocalDateTime.ofInstant(now, zone);
                LocalDate date = requireNonNullElse(
                        once.date(), there.toLocalDate().plusDays(once.time().isAfter(there.toLocalTime()) ? 0 : 1));
                trigger.put("scheduledTime", formatTime(date.atTime(once.time())))
                        .put("timeZoneId", zone.getId());
            }
            case Schedule.Recurring recurring -> {
                ObjectNode recurrence = trigger.put(
                                "timeZoneId",
                                Objects.requireNonNullElseGet(recurring.zone(), transport::userTimeZone)
                                        .getId())
                        .putObject("recurrence");
                if (recurring.start() != null) {
                    recurrence.put("startDateTime", formatTime(recurring.start()));
                }
                if (recurring.end() != null) {
                    recurrence.put("endDateTime", formatTime(recurring.end()));
                }
                recurring.rules().forEach(recurrence.putArray("recurrenceRules")::add);
            }
        }
        return trigger;
    }

    private static String formatTime(LocalDateTime time) {
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time.truncatedTo(ChronoUnit.MILLIS));
    }

    /** Only Antiphon returns {@code nextTime}. With Amazon, the scheduled time is used instead. */
    private static @Nullable ZonedDateTime nextRingTime(JsonNode alert) {
        try {
            ZoneId zone = ZoneId.of(alert.at("/trigger/timeZoneId").asString(""));
            return alert.has("nextTime")
                    ? OffsetDateTime.parse(alert.path("nextTime").asString("")).atZoneSameInstant(zone)
                    : LocalDateTime.parse(alert.at("/trigger/scheduledTime").asString(""))
                            .atZone(zone);
        } catch (DateTimeException e) {
            return null;
        }
    }
}
