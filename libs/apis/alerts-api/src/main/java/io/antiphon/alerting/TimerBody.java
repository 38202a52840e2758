package io.antiphon.alerting;

import io.antiphon.messages.alerts.Words;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads the request for a timer, and refuses it with the code of its first fault. */
final class TimerBody {
    private static final int LONGEST_LABEL = 256;
    private static final int MOST_TEXT_BYTES = 2 * 1024;
    private static final int MOST_TASK_BYTES = 16 * 1024;
    private static final Duration LONGEST_SILENT_TASK = Duration.ofMinutes(30);

    private TimerBody() {}

    static TimerPlan read(JsonNode body, AlertLimits limits) {
        String duration = body.path("duration").stringValueOpt().orElse("");
        Duration length = length(duration, limits.longestTimer());
        String label = label(body.path("timerLabel"));
        JsonNode visibility = body.at("/creationBehavior/displayExperience/visibility");
        if (Given.is(visibility) && !Set.of("VISIBLE", "HIDDEN").contains(visibility.asString(""))) {
            throw malformed("creationBehavior.displayExperience.visibility must be VISIBLE or HIDDEN.");
        }

        JsonNode given = body.at("/triggeringBehavior/operation");
        TimerPlan.Operation operation = operation(given.path("type"));
        boolean audible = audible(body.path("triggeringBehavior"));
        if (!audible && operation == TimerPlan.Operation.NOTIFY_ONLY) {
            throw malformed("playAudible must be true for NOTIFY_ONLY.");
        }
        if (!audible && operation == TimerPlan.Operation.LAUNCH_TASK && length.compareTo(LONGEST_SILENT_TASK) > 0) {
            throw malformed("playAudible must be true for a LAUNCH_TASK of more than 30 minutes.");
        }
        if (operation != TimerPlan.Operation.LAUNCH_TASK && Given.is(given.path("task"))) {
            throw malformed("Only LAUNCH_TASK can have a task.");
        }
        if (operation == TimerPlan.Operation.NOTIFY_ONLY) {
            return new TimerPlan(duration, label, operation, null, null, null, true);
        }

        ObjectNode task = operation == TimerPlan.Operation.LAUNCH_TASK ? task(given.path("task")) : null;
        String field = task == null ? "textToAnnounce" : "textToConfirm";
        JsonNode texts = given.path(field);
        if (!texts.isArray() || texts.size() != 1) {
            throw malformed("operation." + field + " must be an array with the text for one locale.");
        }
        Locale locale = Given.locale(texts.at("/0/locale"))
                .orElseThrow(() -> malformed(field + "[0].locale must be a language tag such as en-US."));
        String text = text(texts.at("/0/text"), field + "[0].text");
        if (task != null && !text.contains(Words.SKILL)) {
            throw malformed("textToConfirm[0].text must contain " + Words.SKILL + ".");
        }
        return new TimerPlan(duration, label, operation, locale, text, task, audible);
    }

    private static Duration length(String duration, Duration longest) {
        var tooLong = AlertRefusal.invalid(
                "MAX_DURATION_EXCEEDED",
                "A timer can last at most %s (antiphon.alerts.longest-timer).".formatted(longest));
        var wrong = AlertRefusal.invalid(
                "INVALID_DURATION_FORMAT", "duration must be a positive ISO 8601 duration such as PT10M.");
        try {
            Duration length = Duration.parse(duration);
            if (length.compareTo(longest) > 0) {
                throw tooLong;
            }
            if (duration.contains("-") || length.toMillis() < 1) {
                throw wrong;
            }
            return length;
        } catch (DateTimeParseException e) {
            // Weeks, months and years are well-formed, and so is a number that Java cannot hold.
            throw duration.matches("P[1-9]\\d*[YMW][\\dYMWDTHS]*|P\\d+D|PT\\d+[HMS]") ? tooLong : wrong;
        }
    }

    /** Amazon's samples send an empty one for none. */
    private static @Nullable String label(JsonNode given) {
        if (!Given.is(given) || given.stringValueOpt().filter(String::isEmpty).isPresent()) {
            return null;
        }
        String label = Given.text(given)
                .filter(text -> text.chars().noneMatch(Character::isISOControl))
                .orElseThrow(() -> AlertRefusal.invalid("INVALID_TIMER_LABEL", "timerLabel must be one line of text."));
        if (label.codePointCount(0, label.length()) > LONGEST_LABEL) {
            throw AlertRefusal.invalid(
                    "TIMER_LABEL_TOO_LONG", "timerLabel can have at most " + LONGEST_LABEL + " characters.");
        }
        return label;
    }

    private static TimerPlan.Operation operation(JsonNode type) {
        String name = Given.text(type).orElseThrow(() -> malformed("triggeringBehavior.operation.type is required."));
        return Stream.of(TimerPlan.Operation.values())
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> AlertRefusal.invalid(
                        "OPERATION_NOT_SUPPORTED", "operation.type must be NOTIFY_ONLY, ANNOUNCE or LAUNCH_TASK."));
    }

    /** One of Amazon's examples has it inside the operation. */
    private static boolean audible(JsonNode behaviour) {
        JsonNode given = Given.first(
                behaviour.at("/notificationConfig/playAudible"),
                behaviour.at("/operation/notificationConfig/playAudible"));
        if (Given.is(given) && !Set.of("true", "false").contains(given.asString(""))) {
            throw malformed("notificationConfig.playAudible must be true or false.");
        }
        return given.asString("").isEmpty() || given.asBoolean(true);
    }

    private static ObjectNode task(JsonNode given) {
        if (!(given instanceof ObjectNode task)) {
            throw malformed("LAUNCH_TASK needs operation.task.");
        }
        text(task.path("name"), "task.name");
        if (task.path("version").asString("").isBlank()) {
            throw malformed("task.version is required.");
        }
        if (Given.is(task.path("input")) && !task.path("input").isObject()) {
            throw malformed("task.input must be an object.");
        }
        if (Given.bytes(task) > MOST_TASK_BYTES) {
            throw AlertRefusal.invalid("TEXT_TOO_LONG", "task can have at most " + MOST_TASK_BYTES + " bytes.");
        }
        return task;
    }

    private static String text(JsonNode given, String field) {
        String text = Given.text(given).orElseThrow(() -> malformed(field + " is required, and must be a string."));
        if (text.getBytes(UTF_8).length > MOST_TEXT_BYTES) {
            throw AlertRefusal.invalid("TEXT_TOO_LONG", field + " can have at most " + MOST_TEXT_BYTES + " bytes.");
        }
        return text;
    }

    private static AlertRefusal malformed(String why) {
        return AlertRefusal.invalid("INVALID_SCHEMA_FORMAT", why);
    }
}
