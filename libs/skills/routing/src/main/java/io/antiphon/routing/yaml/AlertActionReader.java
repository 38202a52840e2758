package io.antiphon.routing.yaml;

import static io.antiphon.routing.yaml.DataActionReader.sideEffect;

import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.routing.router.RoutedTurn;
import io.antiphon.sdk.Schedule;
import io.antiphon.sdk.TurnContext;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.UnknownFieldChecker;
import io.antiphon.templates.JsonTemplate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a handler's timer and reminder fields, such as {@code timer} and {@code remind}. */
final class AlertActionReader {
    static final UnknownFieldChecker TIMER = UnknownFieldChecker.of("duration", "label", "announce");
    static final UnknownFieldChecker REMIND = UnknownFieldChecker.of("text", "in", "at", "date", "every");

    private AlertActionReader() {}

    /** Cancellations run first, so that a handler can replace one alert with another. */
    static List<YamlActionReader.ActionPart> read(SourceNode handler, SkillYamlReferenceChecker references) {
        var parts = new ArrayList<YamlActionReader.ActionPart>();
        BiConsumer<String, BiConsumer<TurnContext, String>> withId = (field, action) -> {
            if (handler.has(field)) {
                JsonTemplate id = references.shape(handler.get(field));
                parts.add(sideEffect(routedTurn -> action.accept(
                        routedTurn.context(),
                        ParsedAlertField.text(id, routedTurn).orElse(""))));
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

    /** Returns the permissions that the handler's timer and reminder fields need. */
    static List<String> scopes(SourceNode handler) {
        var scopes = new ArrayList<String>();
        if (Stream.of("timer", "cancelTimer", "pauseTimer", "resumeTimer").anyMatch(handler::has)) {
            scopes.add(AlertKind.TIMER.scope());
        }
        if (handler.has("remind") || handler.has("cancelReminder")) {
            scopes.add(AlertKind.REMINDER.scope());
        }
        return scopes;
    }

    private static YamlActionReader.ActionPart timer(SourceNode node, SkillYamlReferenceChecker references) {
        SourceNode written = node.isObject() ? TIMER.rejectUnknown(node).get("duration") : node;
        if (!written.isPresent()) {
            node.error("The timer has no duration.", "Write it like: timer: {duration: PT5M, label: tea}");
        }
        var duration = ParsedAlertField.of(
                written,
                references,
                ReminderScheduleReader::parseDuration,
                "INVALID_DURATION_FORMAT",
                "a duration such as PT5M");
        Optional<JsonTemplate> label = optional(node, "label", references);
        Optional<JsonTemplate> announce = optional(node, "announce", references);
        references.declareVariable("timer");
        return sideEffect(routedTurn -> routedTurn
                .data()
                .put(
                        "timer",
                        routedTurn
                                .context()
                                .timers()
                                .start(
                                        duration.require(routedTurn),
                                        label.flatMap(jsonTemplate -> ParsedAlertField.text(jsonTemplate, routedTurn))
                                                .orElse(null),
                                        announce.flatMap(
                                                        jsonTemplate -> ParsedAlertField.text(jsonTemplate, routedTurn))
                                                .orElse(null))));
    }

    private static YamlActionReader.ActionPart reminder(SourceNode node, SkillYamlReferenceChecker references) {
        REMIND.rejectUnknown(node);
        if (!node.has("text") || Stream.of("in", "at", "every").noneMatch(node::has)) {
            node.error(
                    "A reminder needs \"text\", and \"in\", \"at\" or \"every\".",
                    "Write it like: remind: {text: Water the plants, at: \"07:00\", every: day}");
        }
        JsonTemplate text = references.shape(node.get("text"));
        Function<RoutedTurn, Schedule> schedule = ReminderScheduleReader.read(node, references);
        references.declareVariable("reminder");
        return sideEffect(routedTurn -> routedTurn
                .data()
                .put(
                        "reminder",
                        Map.of(
                                "id",
                                routedTurn
                                        .context()
                                        .reminders()
                                        .set(
                                                ParsedAlertField.text(text, routedTurn)
                                                        .orElse(""),
                                                schedule.apply(routedTurn)))));
    }

    private static Optional<JsonTemplate> optional(
            SourceNode node, String field, SkillYamlReferenceChecker references) {
        return node.isObject() && node.has(field) ? Optional.of(references.shape(node.get(field))) : Optional.empty();
    }
}
