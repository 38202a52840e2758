package io.antiphon.flow.script;

import static io.antiphon.flow.script.DataChanges.doing;

import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.flow.routing.Run;
import io.antiphon.sdk.Schedule;
import io.antiphon.sdk.TurnContext;
import io.antiphon.skillpackage.KnownFields;
import io.antiphon.skillpackage.Node;
import io.antiphon.templates.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads what a handler does with timers and reminders. */
final class AlertParts {
    static final KnownFields TIMER = KnownFields.of("duration", "label", "announce");
    static final KnownFields REMIND = KnownFields.of("text", "in", "at", "date", "every");

    private AlertParts() {}

    /** What cancels comes first, so that a handler can put one alert in the place of another. */
    static List<ActionReader.Part> read(Node handler, References references) {
        var parts = new ArrayList<ActionReader.Part>();
        BiConsumer<String, BiConsumer<TurnContext, String>> withId = (field, action) -> {
            if (handler.has(field)) {
                Shape id = references.shape(handler.get(field));
                parts.add(doing(
                        run -> action.accept(run.context(), Field.text(id, run).orElse(""))));
            }
        };
        withId.accept("cancelTimer", (context, id) -> {
            if (id.equals("all")) {
                context.timers().cancelAll();
            } else {
                context.timers().cancel(id);
            }
        });
        withId.accept("pauseTimer", (context, id) -> context.timers().pause(id));
        withId.accept("resumeTimer", (context, id) -> context.timers().resume(id));
        withId.accept("cancelReminder", (context, id) -> {
            if (id.equals("all")) {
                context.reminders().cancelAll();
            } else {
                context.reminders().cancel(id);
            }
        });
        if (handler.has("timer")) {
            parts.add(timer(handler.get("timer"), references));
        }
        if (handler.has("remind")) {
            parts.add(reminder(handler.get("remind"), references));
        }
        return parts;
    }

    /** The permissions that its parts need. */
    static Stream<String> scopes(Node handler) {
        return Stream.concat(
                        Stream.of(AlertKind.TIMER)
                                .filter(kind -> Stream.of("timer", "cancelTimer", "pauseTimer", "resumeTimer")
                                        .anyMatch(handler::has)),
                        Stream.of(AlertKind.REMINDER)
                                .filter(kind -> handler.has("remind") || handler.has("cancelReminder")))
                .map(AlertKind::scope);
    }

    private static ActionReader.Part timer(Node node, References references) {
        Node written = node.isObject() ? TIMER.require(node).get("duration") : node;
        if (!written.isPresent()) {
            node.error("The timer has no duration.", "Write it like: timer: {duration: PT5M, label: tea}");
        }
        var duration = Field.of(
                written, references, Schedules::duration, "INVALID_DURATION_FORMAT", "a duration such as PT5M");
        Optional<Shape> label = optional(node, "label", references);
        Optional<Shape> announce = optional(node, "announce", references);
        references.give("timer");
        return doing(run -> run.data()
                .put(
                        "timer",
                        run.context()
                                .timers()
                                .start(
                                        duration.require(run),
                                        label.flatMap(shape -> Field.text(shape, run))
                                                .orElse(null),
                                        announce.flatMap(shape -> Field.text(shape, run))
                                                .orElse(null))));
    }

    private static ActionReader.Part reminder(Node node, References references) {
        REMIND.require(node);
        if (!node.has("text") || Stream.of("in", "at", "every").noneMatch(node::has)) {
            node.error(
                    "A reminder needs \"text\", and \"in\", \"at\" or \"every\".",
                    "Write it like: remind: {text: Water the plants, at: \"07:00\", every: day}");
        }
        Shape text = references.shape(node.get("text"));
        Function<Run, Schedule> schedule = Schedules.read(node, references);
        references.give("reminder");
        return doing(run -> run.data()
                .put(
                        "reminder",
                        Map.of(
                                "id",
                                run.context()
                                        .reminders()
                                        .set(Field.text(text, run).orElse(""), schedule.apply(run)))));
    }

    private static Optional<Shape> optional(Node node, String field, References references) {
        return node.isObject() && node.has(field) ? Optional.of(references.shape(node.get(field))) : Optional.empty();
    }
}
