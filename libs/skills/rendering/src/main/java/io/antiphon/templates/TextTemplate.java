package io.antiphon.templates;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.SourceValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Text with placeholders in i18next's notation: {@code {{value, format}}} for a value, and {@code $t(other.key)} for
 * another text.
 */
public record TextTemplate(List<Piece> pieces) {

    private static final Pattern PLACEHOLDER = Pattern.compile(
            "(?s)\\{\\{(?<raw>- )?(?<value>.*?)(?:}}|$(?<open>))|\\$t\\(\\s*+(?<key>[^\\s,()]++)\\s*+(?:,(?<with>[^()]*+))?\\)");
    private static final Pattern FORMAT = Pattern.compile("(?s)(.*),\\s*+([a-zA-Z]++)\\s*+(?:\\(([^()]*+)\\))?\\s*+");

    public sealed interface Piece {}

    public record Text(String text) implements Piece {}

    /**
     * A placeholder for a value.
     *
     * @param raw whether the value is the author's own markup and is not escaped, as in {@code {{- value}}}
     * @param format the name of the format, or an empty string
     */
    public record Placeholder(TemplateExpression value, boolean raw, String format, String argument) implements Piece {}

    /**
     * A reference to another text, written as {@code $t(key)}.
     *
     * @param with JSON with additional variables for that text, or an empty template
     */
    public record Nested(String key, TextTemplate with) implements Piece {}

    /**
     * Parses a template.
     *
     * @throws TemplateException if the template is malformed
     */
    public static TextTemplate parse(String source) {
        var pieces = new ArrayList<Piece>();
        int end = 0;
        for (Matcher place = PLACEHOLDER.matcher(source); place.find(); end = place.end()) {
            if (place.group("open") != null) {
                throw new TemplateException("A {{ is not closed by }}.");
            }
            pieces.add(new Text(source.substring(end, place.start())));
            pieces.add(
                    place.group("key") != null
                            ? new Nested(place.group("key"), parse(requireNonNullElse(place.group("with"), "")))
                            : parsePlaceholder(place.group("value"), place.group("raw") != null));
        }
        pieces.add(new Text(source.substring(end)));
        pieces.removeIf(new Text("")::equals);
        return new TextTemplate(List.copyOf(pieces));
    }

    /**
     * Parses a node's text, and keeps its spaces as written. The result is empty if the node is absent. It is also
     * empty, and an error is reported, if the template is malformed.
     */
    public static Optional<TextTemplate> read(SourceNode node) {
        return (node.value() instanceof SourceValue.Text written ? Optional.of(written.text()) : node.text())
                .flatMap(text -> TemplateErrorReporter.parseOrReport(node, () -> parse(text)));
    }

    /**
     * Fills the placeholders without applying formats, and passes each value through the escape function. Use this for
     * text that users do not read.
     */
    public String fill(TemplateVariables variables, BiFunction<Placeholder, String, String> escape) {
        var text = new StringBuilder();
        for (Piece piece : pieces) {
            TemplateValues.checkSize(text.append(
                            switch (piece) {
                                case Text plain -> plain.text();
                                case Placeholder place ->
                                    escape.apply(
                                            place,
                                            TemplateValues.text(place.value().evaluate(variables)));
                                case Nested nested ->
                                    throw new TemplateException(
                                            "$t(%s) can only be used in a reply.".formatted(nested.key()));
                            })
                    .toString());
        }
        return text.toString();
    }

    public String fill(TemplateVariables variables) {
        return fill(variables, (place, value) -> value);
    }

    /**
     * Returns the expression if the template is exactly one placeholder without a format. Its value can then keep its
     * type.
     */
    public Optional<TemplateExpression> singleExpression() {
        return pieces.size() == 1
                        && pieces.getFirst() instanceof Placeholder place
                        && place.format().isEmpty()
                ? Optional.of(place.value())
                : Optional.empty();
    }

    public Stream<TemplateExpression.VariableUse> uses() {
        return expressions().flatMap(expression -> expression.uses().stream());
    }

    Stream<TemplateExpression> expressions() {
        return pieces.stream().flatMap(piece -> switch (piece) {
            case Text text -> Stream.empty();
            case Placeholder place -> Stream.of(place.value());
            case Nested nested -> nested.with().expressions();
        });
    }

    private static Placeholder parsePlaceholder(String inside, boolean raw) {
        Matcher formatted = FORMAT.matcher(inside);
        return formatted.matches()
                ? new Placeholder(
                        TemplateExpression.parse(formatted.group(1)),
                        raw,
                        formatted.group(2),
                        requireNonNullElse(formatted.group(3), "").strip())
                : new Placeholder(TemplateExpression.parse(inside), raw, "", "");
    }
}
