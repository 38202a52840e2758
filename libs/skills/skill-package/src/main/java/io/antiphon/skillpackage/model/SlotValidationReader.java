package io.antiphon.skillpackage.model;

import static io.antiphon.skillpackage.findings.FindingText.quote;

import io.antiphon.interactionmodel.DialogPrompt;
import io.antiphon.interactionmodel.SlotValidation;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.UnknownFieldChecker;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the validation rules of a slot. An instance reads one rule. */
record SlotValidationReader(SourceNode node, DialogPrompt prompt) {

    private static final UnknownFieldChecker FIELDS =
            UnknownFieldChecker.of("type", "prompt", "value", "values", "start", "end");

    private static final Map<String, Function<SlotValidationReader, Optional<SlotValidation>>> RULES = Map.of(
            "hasEntityResolutionMatch", rule -> Optional.of(new SlotValidation.HasEntityResolutionMatch(rule.prompt())),
            "isInSet", rule -> rule.readSet(SlotValidation.InSet::new),
            "isNotInSet", rule -> rule.readSet(SlotValidation.NotInSet::new),
            "isGreaterThan", rule -> rule.readComparison(SlotValidation.GreaterThan::new),
            "isGreaterThanOrEqualTo", rule -> rule.readComparison(SlotValidation.GreaterThanOrEqualTo::new),
            "isLessThan", rule -> rule.readComparison(SlotValidation.LessThan::new),
            "isLessThanOrEqualTo", rule -> rule.readComparison(SlotValidation.LessThanOrEqualTo::new),
            "isInDuration", rule -> rule.readTimeSpan(true),
            "isNotInDuration", rule -> rule.readTimeSpan(false));

    static List<SlotValidation> read(SourceNode list, DialogPromptReader prompts) {
        return list.objects().stream()
                .flatMap(node -> readRule(node, prompts).stream())
                .toList();
    }

    private static Optional<SlotValidation> readRule(SourceNode node, DialogPromptReader prompts) {
        SourceNode typeNode = FIELDS.warnOfUnknown(node).get("type");
        return typeNode.requiredText("The validation").flatMap(type -> {
            var rule = RULES.get(type);
            if (rule == null) {
                typeNode.warn(
                        "The validation %s is not supported and is ignored.".formatted(quote(type)),
                        typeNode.didYouMean(type, RULES.keySet())
                                + "Use a supported rule, or check the value in the skill's code.");
                return Optional.empty();
            }
            DialogPrompt prompt = prompts.expected(node.get("prompt"), "say that a value breaks " + quote(type));
            return rule.apply(new SlotValidationReader(node, prompt));
        });
    }

    private Optional<SlotValidation> readSet(BiFunction<List<String>, DialogPrompt, SlotValidation> rule) {
        SourceNode values = node.get("values");
        if (!values.isPresent()) {
            values.requiredText("The validation");
            return Optional.empty();
        }
        return Optional.of(rule.apply(values.texts(), prompt));
    }

    private Optional<SlotValidation> readComparison(BiFunction<String, DialogPrompt, SlotValidation> rule) {
        SourceNode value = node.get("value");
        return value.text().or(() -> value.requiredText("The validation")).map(text -> rule.apply(text, prompt));
    }

    private Optional<SlotValidation> readTimeSpan(boolean inside) {
        if (node.get("start").text().isEmpty() && node.get("end").text().isEmpty()) {
            node.error(
                    "The validation has neither \"start\" nor \"end\".",
                    "Add one or both, with a value such as \"P7D\".");
            return Optional.empty();
        }
        SlotValidation.Bound start = readBound(node.get("start"));
        SlotValidation.Bound end = readBound(node.get("end"));
        return Optional.of(
                inside
                        ? new SlotValidation.InDuration(start, end, prompt)
                        : new SlotValidation.NotInDuration(start, end, prompt));
    }

    private static SlotValidation.@Nullable Bound readBound(SourceNode bound) {
        Optional<String> text = bound.text().filter(written -> !written.isBlank());
        try {
            return text.map(SlotValidationReader::parseBound).orElse(null);
        } catch (DateTimeException | ArithmeticException e) {
            bound.error(
                    "%s is not an ISO 8601 duration, date or time.".formatted(quote(text.orElse(""))),
                    "Write it like \"P7D\", \"-PT2H\", \"2030-12-31\" or \"17:30\".");
            return null;
        }
    }

    private static SlotValidation.Bound parseBound(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return text.contains(":")
                    ? new SlotValidation.AtTime(LocalTime.parse(text))
                    : new SlotValidation.OnDate(LocalDate.parse(text));
        }
        SlotValidation.Offset offset = parseOffset(text);
        // Resolve the offset once, so that one beyond the supported dates fails here and not during a conversation.
        offset.resolve(Instant.EPOCH.atZone(ZoneOffset.UTC));
        return offset;
    }

    /** Parses an ISO 8601 duration. The JDK can only parse the date part and the time part separately. */
    private static SlotValidation.Offset parseOffset(String text) {
        String[] halves = text.toUpperCase(Locale.ROOT).split("T", 2);
        if (halves.length == 1) {
            return new SlotValidation.Offset(Period.parse(text), Duration.ZERO);
        }
        Period period = Period.parse(halves[0].matches("[-+]?P") ? "P0D" : halves[0]);
        return new SlotValidation.Offset(period, Duration.parse((text.startsWith("-") ? "-PT" : "PT") + halves[1]));
    }
}
