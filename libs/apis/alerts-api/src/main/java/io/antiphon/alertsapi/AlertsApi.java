package io.antiphon.alertsapi;

import static java.util.Objects.requireNonNull;

import io.antiphon.messages.alerts.AlertApiCall;
import io.antiphon.messages.alerts.AlertKind;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Handles one call of the Timers or Reminders API. A rejected call changes nothing, because all checks come before the
 * first change.
 */
public final class AlertsApi {
    private final AlertStore store;
    private final AlertCallContext context;
    private final AlertLimits limits;
    private final Instant now;

    public AlertsApi(AlertStore store, AlertCallContext context, AlertLimits limits) {
        this.store = store;
        this.context = context;
        this.limits = limits;
        this.now = context.now();
    }

    /** Returns the body of Amazon's response, or an empty object if that response has no body. */
    public ObjectNode handle(AlertApiCall call) {
        if (!context.permissions().contains(call.kind().scope())) {
            throw new AlertApiException(
                    401,
                    "UNAUTHORIZED",
                    "The user has not granted " + call.kind().scope() + ".");
        }
        boolean timers = call.kind() == AlertKind.TIMER;
        if (call.operation() == AlertApiCall.Operation.CREATE && !context.inSession()) {
            throw new AlertApiException(
                    401,
                    timers ? "UNAUTHORIZED" : "NOT_IN_SESSION",
                    "An alert can be created only while its user is talking to the skill.");
        }
        return switch (call.operation()) {
            case CREATE ->
                timers ? createTimer(requireNonNull(call.body())) : createReminder(requireNonNull(call.body()));
            case LIST -> timers ? listTimers() : toReminderList(store.findAll(AlertKind.REMINDER));
            // Amazon's SDKs expect the reminder at the top level, and its reference shows it in a list. Return both.
            case READ ->
                timers
                        ? requireTimer(call).toApiJson(now)
                        : requireReminder(call).toApiJson(now).setAll(toReminderList(List.of(requireReminder(call))));
            case UPDATE -> updateReminder(requireReminder(call), requireNonNull(call.body()));
            case DELETE ->
                runWithEmptyResponse(
                        () -> store.remove(timers ? requireTimer(call) : requireActive(requireReminder(call))));
            case DELETE_ALL ->
                runWithEmptyResponse(() -> store.findAll(call.kind()).forEach(store::remove));
            case PAUSE ->
                runWithEmptyResponse(() -> store.save(requireTimer(call).pause(now)));
            case RESUME ->
                runWithEmptyResponse(() -> store.save(requireTimer(call).resume(now)));
        };
    }

    private ObjectNode createTimer(ObjectNode body) {
        TimerDefinition plan = TimerParser.parse(body, limits);
        List<Alert> others = store.findAll(AlertKind.TIMER);
        if (plan.label() != null
                && others.stream()
                        .anyMatch(other -> !other.hasEnded()
                                && plan.label()
                                        .equalsIgnoreCase(other.announcement().label()))) {
            throw AlertApiException.invalid(
                    "INVALID_TIMER_LABEL", "Another timer has the label '" + plan.label() + "'.");
        }
        enforceLimit(others, limits.maxTimers(), "timers");
        return save(Timer.start(plan, now)).toApiJson(now);
    }

    private ObjectNode createReminder(ObjectNode body) {
        ReminderDefinition plan = ReminderDefinition.parse(body, context, limits);
        enforceLimit(store.findAll(AlertKind.REMINDER), limits.maxReminders(), "reminders");
        return save(Reminder.create(plan, now)).toSummaryJson();
    }

    private ObjectNode updateReminder(Reminder reminder, ObjectNode body) {
        ReminderDefinition plan = ReminderDefinition.parse(body, context, limits);
        if (reminder.hasEnded()) {
            enforceLimit(
                    store.findAll(AlertKind.REMINDER).stream()
                            .filter(other -> !other.id().equals(reminder.id()))
                            .toList(),
                    limits.maxReminders(),
                    "reminders");
        }
        return save(reminder.update(plan, now)).toSummaryJson();
    }

    /**
     * Rejects a new alert if the user has the maximum of active ones. Alerts that have ended do not count, but only the
     * newest of them are kept, up to the same limit.
     */
    private void enforceLimit(List<Alert> others, int max, String plural) {
        List<Alert> ended = others.stream()
                .filter(Alert::hasEnded)
                .sorted(Comparator.comparing(Alert::updatedTime).reversed())
                .toList();
        if (others.size() - ended.size() >= max) {
            throw new AlertApiException(
                    403,
                    "MAX_" + plural.toUpperCase(Locale.ROOT) + "_EXCEEDED",
                    "A skill may have %d %s for a user (antiphon.alerts.max-%2$s).".formatted(max, plural));
        }
        ended.stream().skip(max).forEach(store::remove);
    }

    private ObjectNode listTimers() {
        List<ObjectNode> views = store.findAll(AlertKind.TIMER).stream()
                .map(Timer.class::cast)
                .sorted(Comparator.comparing(timer -> timer.plan().length()))
                .map(timer -> timer.toApiJson(now))
                .toList();
        ObjectNode list = JsonNodeFactory.instance.objectNode();
        list.putArray("timers").addAll(views);
        return list.put("totalCount", views.size()).putNull("nextToken");
    }

    private ObjectNode toReminderList(List<Alert> reminders) {
        ObjectNode list = JsonNodeFactory.instance.objectNode().put("totalCount", String.valueOf(reminders.size()));
        list.putArray("alerts")
                .addAll(reminders.stream()
                        .map(reminder -> reminder.toApiJson(now))
                        .toList());
        return list.putNull("links");
    }

    private Timer requireTimer(AlertApiCall call) {
        if (call.id() == null || call.id().isBlank()) {
            throw AlertApiException.invalid("INVALID_TIMER_ID", "The timer's id is blank.");
        }
        if (store.find(call.id()).orElse(null) instanceof Timer timer) {
            return timer;
        }
        throw new AlertApiException(404, "TIMER_NOT_FOUND", "The skill has no such timer for this user.");
    }

    private Reminder requireReminder(AlertApiCall call) {
        if (store.find(requireNonNull(call.id())).orElse(null) instanceof Reminder reminder) {
            return reminder;
        }
        throw new AlertApiException(404, "ALERT_NOT_FOUND", "The skill has no such reminder for this user.");
    }

    private static Reminder requireActive(Reminder reminder) {
        if (reminder.hasEnded()) {
            throw new AlertApiException(
                    404, "ALERT_NOT_FOUND", "The reminder is completed, and only an active one can be deleted.");
        }
        return reminder;
    }

    private <A extends Alert> A save(A alert) {
        store.save(alert);
        return alert;
    }

    private static ObjectNode runWithEmptyResponse(Runnable change) {
        change.run();
        return JsonNodeFactory.instance.objectNode();
    }
}
