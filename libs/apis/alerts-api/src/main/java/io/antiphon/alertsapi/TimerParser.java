package io.antiphon.alertsapi;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.messages.alerts.AlertAnnouncement;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Parses the request that creates a timer. It rejects an invalid request with Amazon's code for the first error. */
final class TimerParser {
    private static final int MAX_LABEL_LENGTH = 256;
    private static final int MAX_TEXT_BYTES = 2 * 1024;
    private static final int MAX_TASK_BYTES = 16 * 1024;
    private static final Duration MAX_SILENT_TASK_DURATION = Duration.ofMinutes(30);

    private TimerParser() {}

    static TimerDefinition parse(JsonNode body, AlertLimits limits) {
        String duration = body.path("duration").stringValueOpt().orElse("");
        Duration length = parseDuration(duration, limits.longestTimer());
        String label = parseLabel(body.path("timerLabel"));
        JsonNode visibility = body.at("/creationBehavior/displayExperience/visibility");
        if (AlertJsonFields.isPresent(visibility)
                && !Set.of("VISIBLE", "HIDDEN").contains(visibility.asString(""))) {
            throw malformed("creationBehavior.displayExperience.visibility must be VISIBLE or HIDDEN.");
        }

        JsonNode given = body.at("/triggeringBehavior/operation");
        TimerDefinition.Operation operation = parseOperation(given.path("type"));
        boolean audible = parseAudible(body.path("triggeringBehavior"));
        if (!audible && operation == TimerDefinition.Operation.NOTIFY_ONLY) {
            throw malformed("playAudible must be true for NOTIFY_ONLY.");
        }
        if (!audible
                && operation == TimerDefinition.Operation.LAUNCH_TASK
                && length.compareTo(MAX_SILENT_TASK_DURATION) > 0) {
            throw malformed("playAudible must be true for a LAUNCH_TASK of more than 30 minutes.");
        }
        if (operation != TimerDefinition.Operation.LAUNCH_TASK && AlertJsonFields.isPresent(given.path("task"))) {
            throw malformed("Only LAUNCH_TASK can have a task.");
        }
        if (operation == TimerDefinition.Operation.NOTIFY_ONLY) {
            return new TimerDefinition(duration, label, operation, null, null, null, true);
        }

        ObjectNode task = operation == TimerDefinition.Operation.LAUNCH_TASK ? parseTask(given.path("task")) : null;
        String field = task == null ? "textToAnnounce" : "textToConfirm";
        JsonNode texts = given.path(field);
        if (!texts.isArray() || texts.size() != 1) {
            throw malformed("operation." + field + " must be an array with the text for one locale.");
        }
        Locale locale = AlertJsonFields.locale(texts.at("/0/locale"))
                .orElseThrow(() -> malformed(field + "[0].locale must be a language tag such as en-US."));
        String text = parseText(texts.at("/0/text"), field + "[0].text");
        if (task != null && !text.contains(AlertAnnouncement.SKILL_NAME_PLACEHOLDER)) {
            throw malformed("textToConfirm[0].text must contain " + AlertAnnouncement.SKILL_NAME_PLACEHOLDER + ".");
        }
        return new TimerDefinition(duration, label, operation, locale, text, task, audible);
    }

    private static Duration parseDuration(String duration, Duration longest) {
        var tooLong = AlertApiException.invalid(
                "MAX_DURATION_EXCEEDED",
                "A timer can last at most %s (antiphon.alerts.longest-timer).".formatted(longest));
        var wrong = AlertApiException.invalid(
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
            // Java cannot parse weeks, months, years or huge numbers. They are valid ISO 8601, but too long.
            throw duration.matches("P[1-9]\\d*[YMW][\\dYMWDTHS]*|P\\d+D|PT\\d+[HMS]") ? tooLong : wrong;
        }
    }

    /** Amazon's samples send an empty label to mean no label. */
    private static @Nullable String parseLabel(JsonNode given) {
        if (!AlertJsonFields.isPresent(given)
                || given.stringValueOpt().filter(String::isEmpty).isPresent()) {
            return null;
        }
        String label = AlertJsonFields.text(given)
                .filter(text -> text.chars().noneMatch(Character::isISOControl))
                .orElseThrow(
                        () -> AlertApiException.invalid("INVALID_TIMER_LABEL", "timerLabel must be one line of text."));
        if (label.codePointCount(0, label.length()) > MAX_LABEL_LENGTH) {
            throw AlertApiException.invalid(
                    "TIMER_LABEL_TOO_LONG", "timerLabel can have at most " + MAX_LABEL_LENGTH + " characters.");
        }
        return label;
    }

    private static TimerDefinition.Operation parseOperation(JsonNode type) {
        String name = AlertJsonFields.text(type)
                .orElseThrow(() -> malformed("triggeringBehavior.operation.type is required."));
        return Stream.of(TimerDefinition.Operation.values())
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> AlertApiException.invalid(
                        "OPERATION_NOT_SUPPORTED", "operation.type must be NOTIFY_ONLY, ANNOUNCE or LAUNCH_TASK."));
    }

    /** One of Amazon's examples has {@code notificationConfig} inside the operation, so that is accepted too. */
    private static boolean parseAudible(JsonNode behaviour) {
        JsonNode given = AlertJsonFields.firstPresent(
                behaviour.at("/notificationConfig/playAudible"),
                behaviour.at("/operation/notificationConfig/playAudible"));
        if (AlertJsonFields.isPresent(given) && !Set.of("true", "false").contains(given.asString(""))) {
            throw malformed("notificationConfig.playAudible must be true or false.");
        }
        return given.asString("").isEmpty() || given.asBoolean(true);
    }

    private static ObjectNode parseTask(JsonNode given) {
        if (!(given instanceof ObjectNode task)) {
            throw malformed("LAUNCH_TASK needs operation.task.");
        }
        parseText(task.path("name"), "task.name");
        if (task.path("version").asString("").isBlank()) {
            throw malformed("task.version is required.");
        }
        if (AlertJsonFields.isPresent(task.path("input")) && !task.path("input").isObject()) {
            throw malformed("task.input must be an object.");
        }
        if (AlertJsonFields.sizeInBytes(task) > MAX_TASK_BYTES) {
            throw AlertApiException.invalid("TEXT_TOO_LONG", "task can have at most " + MAX_TASK_BYTES + " bytes.");
        }
        return task;
    }

    private static String parseText(JsonNode given, String field) {
        String text =
                AlertJsonFields.text(given).orElseThrow(() -> malformed(field + " is required, and must be a string."));
        if (text.getBytes(UTF_8).length > MAX_TEXT_BYTES) {
            throw AlertApiException.invalid("TEXT_TOO_LONG", field + " can have at most " + MAX_TEXT_BYTES + " bytes.");
        }
        return text;
    }

    private static AlertApiException malformed(String message) {
        return AlertApiException.invalid("INVALID_SCHEMA_FORMAT", message);
    }
}
