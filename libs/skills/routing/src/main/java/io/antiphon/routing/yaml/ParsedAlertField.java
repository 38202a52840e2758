package io.antiphon.routing.yaml;

import io.antiphon.routing.router.RoutedTurn;
import io.antiphon.sdk.AlertException;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.templates.JsonTemplate;
import io.antiphon.templates.TemplateValues;
import io.antiphon.templates.TemplateVariables;
import java.time.DateTimeException;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/**
 * A timer or reminder field with a required format, such as a duration. A constant is checked when the script is read,
 * and a template when it is evaluated.
 */
record ParsedAlertField<T>(JsonTemplate shape, Function<String, T> parser, String code, String form, String place) {
    static <T> ParsedAlertField<T> of(
            SourceNode node,
            SkillYamlReferenceChecker references,
            Function<String, T> parser,
            String code,
            String form) {
        var field = new ParsedAlertField<>(references.shape(node), parser, code, form, node.location());
        if (node.isPresent() && field.shape.uses().findAny().isEmpty()) {
            try {
                text(JsonTemplate.readAndFill(node, TemplateVariables.NONE)).ifPresent(field::parse);
            } catch (AlertException e) {
                node.error("This is not " + form + ".", "Correct the value.");
            }
        }
        return field;
    }

    static Optional<String> text(JsonTemplate jsonTemplate, RoutedTurn routedTurn) {
        return text(jsonTemplate.fill(routedTurn.variables()));
    }

    /** Returns empty if the field has no value in this turn, for example because it refers to an unfilled slot. */
    Optional<T> value(RoutedTurn routedTurn) {
        return text(shape, routedTurn).map(this::parse);
    }

    T require(RoutedTurn routedTurn) {
        return parse(text(shape, routedTurn).orElse(""));
    }

    private T parse(String text) {
        try {
            return parser.apply(text);
        } catch (DateTimeException | IllegalArgumentException e) {
            throw new AlertException(code, "At %s, '%s' is not %s.".formatted(place, text, form));
        }
    }

    private static Optional<String> text(JsonNode value) {
        if (value.isNull() || value.isMissingNode()) {
            return Optional.empty();
        }
        String text = value.isArray()
                ? value.valueStream().map(TemplateValues::text).collect(Collectors.joining(","))
                : TemplateValues.text(value);
        return text.isBlank() ? Optional.empty() : Optional.of(text);
    }
}
