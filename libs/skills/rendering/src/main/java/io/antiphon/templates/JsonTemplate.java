package io.antiphon.templates;

import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.SourceValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A JSON structure whose strings are templates. A list item that has {@code for: x in xs} is repeated for each element
 * of {@code xs}.
 */
public sealed interface JsonTemplate {

    record Constant(JsonNode value) implements JsonTemplate {}

    record Text(TextTemplate template) implements JsonTemplate {}

    record Fields(Map<String, JsonTemplate> byName) implements JsonTemplate {}

    record Items(List<JsonTemplate> items) implements JsonTemplate {}

    /** A repeated list item. Besides the loop variable it defines {@code position}, which is counted from 1. */
    record Repeated(String variable, TemplateExpression list, JsonTemplate item) implements JsonTemplate {}

    static JsonTemplate read(SourceNode node) {
        return switch (node.value()) {
            case SourceValue.ObjectValue objectValue -> {
                var byName = new LinkedHashMap<String, JsonTemplate>();
                objectValue.byName().forEach((name, field) -> byName.put(name, read(field)));
                yield new Fields(byName);
            }
            case SourceValue.ListValue listValue ->
                new Items(listValue.nodes().stream().map(JsonTemplate::item).toList());
            case SourceValue.Text text -> new Text(TextTemplate.read(node).orElse(new TextTemplate(List.of())));
            case SourceValue.Literal literal ->
                new Constant(
                        literal.text().matches("(?i)true|false")
                                ? TemplateOperator.booleanNode(node.asBoolean())
                                // YAML reads 0123 as a number, but the author means a code with a leading zero.
                                : TemplateValues.number(TemplateValues.of(literal.text()))
                                        .filter(number -> !literal.text().matches("0\\d+"))
                                        .map(TemplateValues::of)
                                        .orElse(TemplateValues.of(literal.text())));
            case SourceValue.NullValue nullValue -> new Constant(TemplateValues.NODES.nullNode());
        };
    }

    /** Reads a template and fills it in one step. If that fails, reports an error and returns a missing node. */
    static JsonNode readAndFill(SourceNode node, TemplateVariables variables) {
        return TemplateErrorReporter.parseOrReport(node, () -> read(node).fill(variables))
                .orElse(TemplateValues.NODES.missingNode());
    }

    /**
     * Fills the template as data. A string that is exactly one expression keeps the type of that expression's value.
     */
    default JsonNode fill(TemplateVariables variables) {
        return fill(variables, (template, inner) -> TemplateValues.of(template.fill(inner)));
    }

    /** Fills the template, and uses the given function for strings that are not exactly one expression. */
    default JsonNode fill(TemplateVariables variables, BiFunction<TextTemplate, TemplateVariables, JsonNode> text) {
        return switch (this) {
            case Constant constant -> constant.value();
            case Text(TextTemplate template) ->
                template.singleExpression()
                        .map(expression -> expression.evaluate(variables))
                        .map(value -> value.isMissingNode() ? TemplateValues.NODES.nullNode() : value)
                        .orElseGet(() -> text.apply(template, variables));
            case Fields fields -> {
                ObjectNode object = TemplateValues.NODES.objectNode();
                fields.byName().forEach((name, field) -> object.set(name, field.fill(variables, text)));
                yield TemplateValues.checkSize(object);
            }
            case Items items ->
                TemplateValues.list(items.items().stream()
                        .flatMap(item -> item instanceof Repeated
                                ? item.fill(variables, text).valueStream()
                                : Stream.of(item.fill(variables, text)))
                        .toList());
            case Repeated repeated -> repeat(repeated, variables, text);
        };
    }

    /** Returns all text templates in this structure. */
    default Stream<TextTemplate> templates() {
        return switch (this) {
            case Constant constant -> Stream.empty();
            case Text text -> Stream.of(text.template());
            case Fields fields -> fields.byName().values().stream().flatMap(JsonTemplate::templates);
            case Items items -> items.items().stream().flatMap(JsonTemplate::templates);
            case Repeated repeated -> repeated.item().templates();
        };
    }

    /** Returns the variables that the template reads, without its own loop variables. */
    default Stream<TemplateExpression.VariableUse> uses() {
        return usesOf(any -> true);
    }

    /** Returns the variables that the template reads without a {@code ??} default. */
    default Stream<TemplateExpression.VariableUse> requiredVariables() {
        return usesOf(expression -> !expression.hasFallback());
    }

    private Stream<TemplateExpression.VariableUse> usesOf(Predicate<TemplateExpression> counts) {
        return switch (this) {
            case Fields fields -> fields.byName().values().stream().flatMap(field -> field.usesOf(counts));
            case Items items -> items.items().stream().flatMap(item -> item.usesOf(counts));
            case Repeated repeated ->
                Stream.concat(
                        repeated.list().uses().stream().filter(use -> counts.test(repeated.list())),
                        repeated.item()
                                .usesOf(counts)
                                .filter(use -> !use.variable().equals(repeated.variable())
                                        && !use.variable().equals("position")));
            default ->
                templates()
                        .flatMap(TextTemplate::expressions)
                        .filter(counts)
                        .flatMap(expression -> expression.uses().stream());
        };
    }

    private static JsonNode repeat(
            Repeated repeated,
            TemplateVariables variables,
            BiFunction<TextTemplate, TemplateVariables, JsonNode> text) {
        int maxRepeats = 1_000;
        List<JsonNode> values = TemplateValues.items(repeated.list().evaluate(variables));
        if (values.size() > maxRepeats) {
            throw new TemplateException(
                    "'for' would repeat %d times, and the limit is %d.".formatted(values.size(), maxRepeats));
        }
        ArrayNode items = TemplateValues.NODES.arrayNode();
        for (int i = 0; i < values.size(); i++) {
            items.add(repeated.item()
                    .fill(
                            variables
                                    .with(repeated.variable(), values.get(i))
                                    .with("position", TemplateValues.NODES.numberNode(i + 1)),
                            text));
            // Check the size each time the list doubles, so that nested loops fail early.
            if (Integer.bitCount(i + 1) == 1) {
                TemplateValues.checkSize(items);
            }
        }
        return TemplateValues.checkSize(items);
    }

    /**
     * Reads a list item. The content of a repeated item is the value of its {@code each} field, or else all its fields
     * except {@code for}.
     */
    private static JsonTemplate item(SourceNode node) {
        Matcher loop = Pattern.compile("(\\w+) in (.+)")
                .matcher(node.has("for") ? node.get("for").text().orElse("") : "");
        if (!node.has("for") || !(read(node) instanceof Fields(Map<String, JsonTemplate> fields))) {
            return read(node);
        }
        if (!loop.matches()) {
            node.get("for")
                    .error("'for' must name a variable and a list.", "Write it like: for: account in bank.accounts");
            return new Fields(Map.of());
        }
        fields.remove("for");
        return TemplateErrorReporter.<JsonTemplate>parseOrReport(
                        node.get("for"),
                        () -> new Repeated(
                                loop.group(1),
                                TemplateExpression.parse(loop.group(2)),
                                fields.getOrDefault("each", new Fields(fields))))
                .orElse(new Fields(Map.of()));
    }
}
