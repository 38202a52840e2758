package io.antiphon.alerting;

import io.antiphon.messages.alerts.AlertCall;
import io.antiphon.messages.alerts.AlertKind;
import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Answers one call of the Timers or Reminders API. It changes nothing before its last check. */
public final class AlertsApi {
    private final AlertBook book;
    private final Occasion occasion;
    private final AlertLimits limits;
    private final Instant now;

    public AlertsApi(AlertBook book, Occasion occasion, AlertLimits limits) {
        this.book = book;
        this.occasion = occasion;
        this.limits = limits;
        this.now = occasion.now();
    }

    /** Gives the body of Amazon's answer, which is empty where that has none. */
    public ObjectNode answer(AlertCall call) {
        if (!occasion.permissions().contains(call.kind().scope())) {
            throw new AlertRefusal(
                    401,
                    "UNAUTHORIZED",
                    "The user has not granted " + call.kind().scope() + ".");
        }
        boolean timers = call.kind() == AlertKind.TIMER;
        if (call.operation() == AlertCall.Operation.CREATE && !occasion.inSession()) {
            throw new AlertRefusal(
                    401,
                    timers ? "UNAUTHORIZED" : "NOT_IN_SESSION",
                    "An alert can be created only while its user is talking to the skill.");
        }
        return switch (call.operation()) {
            case CREATE -> timers ? start(requireNonNull(call.body())) : set(requireNonNull(call.body()));
            case LIST -> timers ? timers() : reminders(book.all(AlertKind.REMINDER));
            // The SDKs read it flat, and the reference has it in a list.
            case READ ->
                timers ? timer(call).view(now) : reminder(call).view(now).setAll(reminders(List.of(reminder(call))));
            case UPDATE -> update(reminder(call), requireNonNull(call.body()));
            case DELETE -> done(() -> book.remove(timers ? timer(call) : active(reminder(call))));
            case DELETE_ALL -> done(() -> book.all(call.kind()).forEach(book::remove));
            case PAUSE -> done(() -> book.save(timer(call).pause(now)));
            case RESUME -> done(() -> book.save(timer(call).resume(now)));
        };
    }

    private ObjectNode start(ObjectNode body) {
        TimerPlan plan = TimerBody.read(body, limits);
        List<Alert> others = book.all(AlertKind.TIMER);
        if (plan.label() != null
                && others.stream()
                        .anyMatch(other -> !other.over()
                                && plan.label().equalsIgnoreCase(other.words().label()))) {
            throw AlertRefusal.invalid("INVALID_TIMER_LABEL", "Another timer has the label '" + plan.label() + "'.");
        }
        makeRoom(others, limits.maxTimers(), "timers");
        return saved(Timer.start(plan, now)).view(now);
    }

    private ObjectNode set(ObjectNode body) {
        ReminderPlan plan = ReminderPlan.read(body, occasion, limits);
        makeRoom(book.all(AlertKind.REMINDER), limits.maxReminders(), "reminders");
        return saved(Reminder.set(plan, now)).summary();
    }

    private ObjectNode update(Reminder reminder, ObjectNode body) {
        ReminderPlan plan = ReminderPlan.read(body, occasion, limits);
        if (reminder.over()) {
            makeRoom(
                    book.all(AlertKind.REMINDER).stream()
                            .filter(other -> !other.id().equals(reminder.id()))
                            .toList(),
                    limits.maxReminders(),
                    "reminders");
        }
        return saved(reminder.update(plan, now)).summary();
    }

    /** Those that are over do not count, and no more of them are kept than the limit. */
    private void makeRoom(List<Alert> others, int most, String plural) {
        List<Alert> over = others.stream()
                .filter(Alert::over)
                .sorted(Comparator.comparing(Alert::updatedTime).reversed())
                .toList();
        if (others.size() - over.size() >= most) {
            throw new AlertRefusal(
                    403,
                    "MAX_" + plural.toUpperCase(Locale.ROOT) + "_EXCEEDED",
                    "A skill may have %d %s for a user (antiphon.alerts.max-%2$s).".formatted(most, plural));
        }
        over.stream().skip(most).forEach(book::remove);
    }

    private ObjectNode timers() {
        List<ObjectNode> views = book.all(AlertKind.TIMER).stream()
                .map(Timer.class::cast)
                .sorted(Comparator.comparing(timer -> timer.plan().length()))
                .map(timer -> timer.view(now))
                .toList();
        ObjectNode list = JsonNodeFactory.instance.objectNode();
        list.putArray("timers").addAll(views);
        return list.put("totalCount", views.size()).putNull("nextToken");
    }

    private ObjectNode reminders(List<Alert> reminders) {
        ObjectNode list = JsonNodeFactory.instance.objectNode().put("totalCount", String.valueOf(reminders.size()));
        list.putArray("alerts")
                .addAll(reminders.stream().map(reminder -> reminder.view(now)).toList());
        return list.putNull("links");
    }

    private Timer timer(AlertCall call) {
        if (call.id() == null || call.id().isBlank()) {
            throw AlertRefusal.invalid("INVALID_TIMER_ID", "The timer's id is blank.");
        }
        if (book.find(call.id()).orElse(null) instanceof Timer timer) {
            return timer;
        }
        throw new AlertRefusal(404, "TIMER_NOT_FOUND", "The skill has no such timer for this user.");
    }

    private Reminder reminder(AlertCall call) {
        if (book.find(requireNonNull(call.id())).orElse(null) instanceof Reminder reminder) {
            return reminder;
        }
        throw new AlertRefusal(404, "ALERT_NOT_FOUND", "The skill has no such reminder for this user.");
    }

    private static Reminder active(Reminder reminder) {
        if (reminder.over()) {
            throw new AlertRefusal(
                    404, "ALERT_NOT_FOUND", "The reminder is completed, and only an active one can be deleted.");
        }
        return reminder;
    }

    private <A extends Alert> A saved(A alert) {
        book.save(alert);
        return alert;
    }

    private static ObjectNode done(Runnable change) {
        change.run();
        return JsonNodeFactory.instance.objectNode();
    }
}
