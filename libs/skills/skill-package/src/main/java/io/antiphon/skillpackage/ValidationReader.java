package io.antiphon.skillpackage;

import io.antiphon.interactionmodel.Prompt;
import io.antiphon.interactionmodel.Validation;
import static io.antiphon.skillpackage.Wording.quote;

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

/** Reads one validation rule of a slot. */
record ValidationReader(Node node, Prompt prompt) {

    private static final KnownFields FIELDS = KnownFields.of("type", "prompt", "value", "values", "start", "end");

    private static final Map<String, Function<ValidationReader, Optional<Validation>>> RULES = Map.of(
            "hasEntityResolutionMatch", rule -> Optional.of(new Validation.HasEntityResolutionMatch(rule.prompt())),
            "isInSet", rule -> rule.set(Validation.InSet::new),
            "isNotInSet", rule -> rule.set(Validation.NotInSet::new),
            "isGreaterThan", rule -> rule.comparison(Validation.GreaterThan::new),
            "isGreaterThanOrEqualTo", rule -> rule.comparison(Validation.GreaterThanOrEqualTo::new),
            "isLessThan", rule -> rule.comparison(Validation.LessThan::new),
            "isLessThanOrEqualTo", rule -> rule.comparison(Validation.LessThanOrEqualTo::new),
            "isInDuration", rule -> rule.span(true),
            "isNotInDuration", rule -> rule.span(false));

    static List<Validation> read(Node list, Prompts prompts) {
        return list.objects().stream()
                .flatMap(node -> rule(node, prompts).stream())
                .toList();
    }

    private static Optional<Validation> rule(Node node, Prompts prompts) {
        Node typeNode = FIELDS.check(node).get("type");
        return typeNode.required("The validation").flatMap(type -> {
            var rule = RULES.get(type);
            if (rule == null) {
                typeNode.warn(
                        "The validation %s is not supported and is ignored.".formatted(quote(type)),
                        typeNode.didYouMean(type, RULES.keySet()) + "Use a known rule, or check in the skill's code.");
                return Optional.empty();
            }
            Prompt prompt = prompts.expected(node.get("prompt"), "say that a value breaks " + quote(type));
            return rule.apply(new ValidationReader(node, prompt));
        });
    }

    private Optional<Validation> set(BiFunction<List<String>, Prompt, Validation> rule) {
        Node values = node.get("values");
        if (!values.isPresent()) {
            values.required("The validation");
            return Optional.empty();
        }
        return Optional.of(rule.apply(values.texts(), prompt));
    }

    private Optional<Validation> comparison(BiFunction<String, Prompt, Validation> rule) {
        Node value = node.get("value");
        return value.text().or(() -> value.required("The validation")).map(text -> rule.apply(text, prompt));
    }

    private Optional<Validation> span(boolean inside) {
        if (node.get("start").text().isEmpty() && node.get("end").text().isEmpty()) {
            node.error("The validation has neither \"start\" nor \"end\".", "Give one or both, such as \"P7D\".");
            return Optional.empty();
        }
        Validation.Bound start = bound(node.get("start"));
        Validation.Bound end = bound(node.get("end"));
        return Optional.of(
                inside
                        ? new Validation.InDuration(start, end, prompt)
                        : new Validation.NotInDuration(start, end, prompt));
    }

    private static Validation.@Nullable Bound bound(Node bound) {
        Optional<String> text = bound.text().filter(written -> !written.isBlank());
        try {
            return text.map(ValidationReader::parseBound).orElse(null);
        } catch (DateTimeException | ArithmeticException e) {
            bound.error(
                    "%s is not an ISO 8601 duration, date or time.".formatted(quote(text.orElse(""))),
                    "Write it like \"P7D\", \"-PT2H\", \"2030-12-31\" or \"17:30\".");
            return null;
        }
    }

    private static Validation.Bound parseBound(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return text.contains(":")
                    ? new Validation.AtTime(LocalTime.parse(text))
                    : new Validation.OnDate(LocalDate.parse(text));
        }
        Validation.Offset offset = parseOffset(text);
        // One that leaves the calendar is refused here, and not in the middle of a conversation.
        offset.seenFrom(Instant.EPOCH.atZone(ZoneOffset.UTC));
        return offset;
    }

    /** The JDK parses the calendar half and the clock half of an ISO 8601 duration only separately. */
    private static Validation.Offset parseOffset(String text) {
        String[] halves = text.toUpperCase(Locale.ROOT).split("T", 2);
        if (halves.length == 1) {
            return new Validation.Offset(Period.parse(text), Duration.ZERO);
        }
        Period period = Period.parse(halves[0].matches("[-+]?P") ? "P0D" : halves[0]);
        return new Validation.Offset(period, Duration.parse((text.startsWith("-") ? "-PT" : "PT") + halves[1]));
    }
}
