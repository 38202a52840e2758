package io.antiphon.alertsapi;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.messages.alerts.AlertAnnouncement;
import io.antiphon.messages.alerts.AlertKind;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * A reminder, which rings once or on a recurring schedule. A snooze adds one more ring and leaves the schedule as it
 * is.
 *
 * @param next the next time of the schedule, or null if there is none
 */
public record Reminder(
        String id,
        ReminderDefinition plan,
        int version,
        Instant createdTime,
        Instant updatedTime,
        @Nullable Instant next,
        @Nullable Instant snoozedUntil,
        RingState rings)
        implements Alert {
    static Reminder create(ReminderDefinition plan, Instant now) {
        return new Reminder(
                UUID.randomUUID().toString(), plan, 1, now, now, plan.trigger().first(), null, RingState.NONE);
    }

    Reminder update(ReminderDefinition other, Instant now) {
        return new Reminder(
                id, other, version + 1, createdTime, now, other.trigger().first(), null, rings.silenced());
    }

    @Override
    public Reminder ring(Instant now, Duration ringTime) {
        return new Reminder(
                id,
                plan,
                version,
                createdTime,
                now,
                next == null || next.isAfter(now)
                        ? next
                        : plan.trigger().nextAfter(now).orElse(null),
                snoozedUntil != null && snoozedUntil.isAfter(now) ? snoozedUntil : null,
                rings.afterRing(now.plus(ringTime)));
    }

    @Override
    public Reminder stop(Instant now) {
        return new Reminder(id, plan, version, createdTime, updatedTime, next, snoozedUntil, rings.silenced());
    }

    @Override
    public Reminder snooze(Instant now, Duration time) {
        return new Reminder(id, plan, version, createdTime, now, next, now.plus(time), rings.silenced());
    }

    @Override
    public AlertKind kind() {
        return AlertKind.REMINDER;
    }

    @Override
    public AlertAnnouncement announcement() {
        var texts = new LinkedHashMap<Locale, String>();
        plan.content()
                .forEach(each -> Optional.ofNullable(each.text())
                        .ifPresent(text -> texts.putIfAbsent(Locale.forLanguageTag(each.locale()), text)));
        return new AlertAnnouncement(null, texts, false);
    }

    @Override
    public Optional<Instant> dueTime() {
        return Stream.concat(Stream.ofNullable(next), Stream.ofNullable(snoozedUntil))
                .min(Comparator.naturalOrder());
    }

    @Override
    public boolean hasEnded() {
        return dueTime().isEmpty();
    }

    String status() {
        return hasEnded() ? "COMPLETED" : "ON";
    }

    /** Returns the response to a call that creates or updates the reminder. */
    ObjectNode toSummaryJson() {
        return JsonNodeFactory.instance
                .objectNode()
                .put("alertToken", id)
                .put("createdTime", AlertTimeFormat.formatUtc(createdTime))
                .put("updatedTime", AlertTimeFormat.formatUtc(updatedTime))
                .put("status", status())
                .put("version", String.valueOf(version))
                .put("href", kind().path() + "/" + id);
    }

    @Override
    public ObjectNode toApiJson(Instant now) {
        ObjectNode view = toSummaryJson()
                .set(
                        "trigger",
                        plan.trigger()
                                .toApiJson(
                                        requireNonNullElse(next, plan.trigger().first())));
        view.putObject("alertInfo")
                .putObject("spokenInfo")
                .set("content", JsonMapper.shared().valueToTree(plan.content()));
        view.putObject("pushNotification").put("status", plan.pushed() ? "ENABLED" : "DISABLED");
        dueTime()
                .ifPresent(time -> view.put(
                        "nextTime",
                        DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                                time.atZone(plan.trigger().zone()))));
        return view;
    }
}
