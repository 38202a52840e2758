package io.antiphon.alertsapi;

import static java.util.Objects.requireNonNull;

import io.antiphon.messages.alerts.AlertAnnouncement;
import io.antiphon.messages.alerts.AlertKind;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * A timer. It is running if it has a trigger time and has not elapsed, and it is paused if it has no trigger time.
 *
 * @param remaining the time that was left when the timer was last paused
 */
public record Timer(
        String id,
        TimerDefinition plan,
        Instant createdTime,
        Instant updatedTime,
        @Nullable Instant triggerTime,
        @Nullable Duration remaining,
        boolean elapsed,
        RingState rings)
        implements Alert {
    static Timer start(TimerDefinition plan, Instant now) {
        return new Timer(
                UUID.randomUUID().toString(), plan, now, now, now.plus(plan.length()), null, false, RingState.NONE);
    }

    Timer pause(Instant now) {
        if (triggerTime == null) {
            throw AlertApiException.invalid("TIMER_ALREADY_PAUSED", "The timer is already paused.");
        }
        if (elapsed || !triggerTime.isAfter(now)) {
            throw AlertApiException.invalid(
                    "OPERATION_NOT_SUPPORTED", "The timer has run out. Only a running timer can be paused.");
        }
        return new Timer(id, plan, createdTime, now, null, Duration.between(now, triggerTime), false, rings);
    }

    Timer resume(Instant now) {
        if (triggerTime != null) {
            throw AlertApiException.invalid("TIMER_IS_NOT_PAUSED", "The timer is not paused.");
        }
        return snooze(now, requireNonNull(remaining));
    }

    @Override
    public Timer ring(Instant now, Duration ringTime) {
        return new Timer(id, plan, createdTime, now, triggerTime, remaining, true, rings.afterRing(now.plus(ringTime)));
    }

    @Override
    public Timer stop(Instant now) {
        return new Timer(id, plan, createdTime, now, triggerTime, remaining, true, rings.silenced());
    }

    @Override
    public Timer snooze(Instant now, Duration time) {
        return new Timer(id, plan, createdTime, now, now.plus(time), remaining, false, rings.silenced());
    }

    @Override
    public AlertKind kind() {
        return AlertKind.TIMER;
    }

    @Override
    public AlertAnnouncement announcement() {
        return new AlertAnnouncement(
                plan.label(),
                plan.text() == null ? Map.of() : Map.of(requireNonNull(plan.locale()), plan.text()),
                plan.operation() == TimerDefinition.Operation.LAUNCH_TASK);
    }

    @Override
    public Optional<Instant> dueTime() {
        return elapsed ? Optional.empty() : Optional.ofNullable(triggerTime);
    }

    @Override
    public boolean hasEnded() {
        return elapsed;
    }

    @Override
    public ObjectNode toApiJson(Instant now) {
        String status =
                triggerTime == null ? "PAUSED" : !elapsed || (plan.audible() && rings.ringsAt(now)) ? "ON" : "OFF";
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("id", id)
                .put("status", status)
                .put("duration", plan.duration());
        Optional.ofNullable(plan.label()).ifPresent(label -> json.put("timerLabel", label));
        Optional.ofNullable(triggerTime).ifPresent(time -> json.put("triggerTime", AlertTimeFormat.formatUtc(time)));
        json.put("createdTime", AlertTimeFormat.formatUtc(createdTime))
                .put("updatedTime", AlertTimeFormat.formatUtc(updatedTime));
        return remaining == null ? json : json.put("remainingTimeWhenPaused", remaining.toString());
    }

    @Override
    public ObjectNode toExportJson(Instant now) {
        ObjectNode export =
                Alert.super.toExportJson(now).put("operation", plan.operation().name());
        Optional.ofNullable(plan.text()).ifPresent(text -> export.put("text", text));
        return plan.task() == null ? export : export.set("task", plan.task());
    }
}
