package io.antiphon.flow.script;

import io.antiphon.flow.routing.Run;
import io.antiphon.sdk.AlertException;
import io.antiphon.skillpackage.Node;
import io.antiphon.templates.Shape;
import io.antiphon.templates.Values;
import io.antiphon.templates.Variables;
import java.time.DateTimeException;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** A field of an alert that has a form. A constant is checked when the script is read, and a template when it is filled. */
record Field<T>(Shape shape, Function<String, T> parser, String code, String form, String place) {
    static <T> Field<T> of(Node node, References references, Function<String, T> parser, String code, String form) {
        var field = new Field<>(references.shape(node), parser, code, form, node.place());
        if (node.isPresent() && field.shape.uses().findAny().isEmpty()) {
            try {
                text(Shape.value(node, Variables.NONE)).ifPresent(field::parse);
            } catch (AlertException e) {
                node.error("This is not " + form + ".", "Correct it.");
            }
        }
        return field;
    }

    static Optional<String> text(Shape shape, Run run) {
        return text(shape.fill(run.variables()));
    }

    /** Empty if it has no value in this turn, as when it names a slot that is not filled. */
    Optional<T> value(Run run) {
        return text(shape, run).map(this::parse);
    }

    T require(Run run) {
        return parse(text(shape, run).orElse(""));
    }

    private T parse(String text) {
        try {
            return parser.apply(text);
        } catch (DateTimeException | IllegalArgumentException e) {
            throw new AlertException(code, "At %s, '%s' is not %s.".formatted(place, text, form));
        }
    }

    private static Optional<String> text(JsonNode value) {
        return Optional.of(value)
                .filter(given -> !given.isNull() && !given.isMissingNode())
                .map(given -> given.isArray()
                        ? given.valueStream().map(Values::text).collect(Collectors.joining(","))
                        : Values.text(given))
                .filter(text -> !text.isBlank());
    }
}
