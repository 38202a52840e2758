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

/** Answers one call of the Timers or Reminders API. It changes nothing before its last check. */
public final class AlertsApi {
    private final AlertStore book;
    private final AlertCallContext alertCallContext;
    private final AlertLimits limits;
    private final Instant now;

    public AlertsApi(AlertStore book, AlertCallContext alertCallContext, AlertLimits limits) {
        this.book = book;
        this.alertCallContext = alertCallContext;
        this.limits = limits;
        this.now = alertCallContext.now();
    }

    /** Gives the body of Amazon's answer, which is empty where that has none. */
    public ObjectNode handle(AlertApiCall call) {
        if (!alertCallContext.permissions().contains(call.kind().scope())) {
            throw new AlertApiException(
                    401,
                    "UNAUTHORIZED",
                    "The user has not granted " + call.kind().scope() + ".");
        }
        boolean timers = call.kind() == AlertKind.TIMER;
        if (call.operation() == AlertApiCall.Operation.CREATE && !alertCallContext.inSession()) {
            throw new AlertApiException(
                    401,
                    timers ? "UNAUTHORIZED" : "NOT_IN_SESSION",
                    "An alert can be created only while its user is talking to the skill.");
        }
        return switch (call.operation()) {
            case CREATE ->
                timers ? createTimer(requireNonNull(call.body())) : createReminder(requireNonNull(call.body()));
            case LIST -> timers ? listTimers() : toReminderList(book.findAll(AlertKind.REMINDER));
            // The SDKs read it flat, and the reference has it in a list.
            case READ ->
                timers
                        ? requireTimer(call).toApiJson(now)
                        : requireReminder(call).toApiJson(now).setAll(toReminderList(List.of(requireReminder(call))));
            case UPDATE -> updateReminder(requireReminder(call), requireNonNull(call.body()));
            case DELETE ->
                runWithEmptyResponse(
                        () -> book.remove(timers ? requireTimer(call) : requireActive(requireReminder(call))));
            case DELETE_ALL ->
                runWithEmptyResponse(() -> book.findAll(call.kind()).forEach(book::remove));
            case PAUSE ->
                runWithEmptyResponse(() -> book.save(requireTimer(call).pause(now)));
            case RESUME ->
                runWithEmptyResponse(() -> book.save(requireTimer(call).resume(now)));
        };
    }

    private ObjectNode createTimer(ObjectNode body) {
        TimerDefinition plan = TimerParser.parse(body, limits);
        List<Alert> others = book.findAll(AlertKind.TIMER);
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
        ReminderDefinition plan = ReminderDefinition.parse(body, alertCallContext, limits);
        enforceLimit(book.findAll(AlertKind.REMINDER), limits.maxReminders(), "reminders");
        return save(Reminder.create(plan, now)).toSummaryJson();
    }

    private ObjectNode updateReminder(Reminder reminder, ObjectNode body) {
        ReminderDefinition plan = ReminderDefinition.parse(body, alertCallContext, limits);
        if (reminder.hasEnded()) {
            enforceLimit(
                    book.findAll(AlertKind.REMINDER).stream()
                            .filter(other -> !other.id().equals(reminder.id()))
                            .toList(),
                    limits.maxReminders(),
                    "reminders");
        }
        return save(reminder.update(plan, now)).toSummaryJson();
    }

    /** Those that are over do not count, and no more of them are kept than the limit. */
    private void enforceLimit(List<Alert> others, int most, String plural) {
        List<Alert> over = others.stream()
                .filter(Alert::hasEnded)
                .sorted(Comparator.comparing(Alert::updatedTime).reversed())
                .toList();
        if (others.size() - over.size() >= most) {
            throw new AlertApiException(
                    403,
                    "MAX_" + plural.toUpperCase(Locale.ROOT) + "_EXCEEDED",
                    "A skill may have %d %s for a user (antiphon.alerts.max-%2$s).".formatted(most, plural));
        }
        over.stream().skip(most).forEach(book::remove);
    }

    private ObjectNode listTimers() {
        List<ObjectNode> views = book.findAll(AlertKind.TIMER).stream()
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
        if (book.find(call.id()).orElse(null) instanceof Timer timer) {
            return timer;
        }
        throw new AlertApiException(404, "TIMER_NOT_FOUND", "The skill has no such timer for this user.");
    }

    private Reminder requireReminder(AlertApiCall call) {
        if (book.find(requireNonNull(call.id())).orElse(null) instanceof Reminder reminder) {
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
        book.save(alert);
        return alert;
    }

    private static ObjectNode runWithEmptyResponse(Runnable change) {
        change.run();
        return JsonNodeFactory.instance.objectNode();
    }
}
