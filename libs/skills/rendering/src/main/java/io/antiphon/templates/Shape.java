package io.antiphon.templates;

import io.antiphon.skillpackage.Json;
import io.antiphon.skillpackage.Node;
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

/** JSON whose texts are templates. An item of a list that has {@code for: x in xs} is repeated for each of them. */
public sealed interface Shape {

    record Constant(JsonNode value) implements Shape {}

    record Text(Template template) implements Shape {}

    record Fields(Map<String, Shape> byName) implements Shape {}

    record Items(List<Shape> items) implements Shape {}

    /** It also gives the variable {@code position}, counted from 1. */
    record Repeated(String variable, Expression list, Shape item) implements Shape {}

    static Shape read(Node node) {
        return switch (node.value()) {
            case Json.Fields fields -> {
                var byName = new LinkedHashMap<String, Shape>();
                fields.byName().forEach((name, field) -> byName.put(name, read(field)));
                yield new Fields(byName);
            }
            case Json.Items items ->
                new Items(items.nodes().stream().map(Shape::item).toList());
            case Json.Text text -> new Text(Template.read(node).orElse(new Template(List.of())));
            case Json.Literal literal ->
                new Constant(
                        literal.text().matches("(?i)true|false")
                                ? Operator.truth(node.flag())
                                // YAML reads 0123 as a number, and its author means a code.
                                : Values.number(Values.of(literal.text()))
                                        .filter(number -> !literal.text().matches("0\\d+"))
                                        .map(Values::of)
                                        .orElse(Values.of(literal.text())));
            case Json.Nothing nothing -> new Constant(Values.NODES.nullNode());
        };
    }

    /** Reads and fills at once. What cannot be filled is reported, and gives no value. */
    static JsonNode value(Node node, Variables variables) {
        return Reported.at(node, () -> read(node).fill(variables)).orElse(Values.NODES.missingNode());
    }

    /** For data: a template that is one expression gives its value, of whatever type. */
    default JsonNode fill(Variables variables) {
        return fill(variables, (template, inner) -> Values.of(template.fill(inner)));
    }

    /** The same, with a function of the caller's for the other templates. */
    default JsonNode fill(Variables variables, BiFunction<Template, Variables, JsonNode> text) {
        return switch (this) {
            case Constant constant -> constant.value();
            case Text(Template template) ->
                template.alone()
                        .map(alone -> alone.evaluate(variables))
                        .filter(value -> !value.isMissingNode())
                        .orElseGet(() -> template.alone().isPresent()
                                ? Values.NODES.nullNode()
                                : text.apply(template, variables));
            case Fields fields -> {
                ObjectNode object = Values.NODES.objectNode();
                fields.byName().forEach((name, field) -> object.set(name, field.fill(variables, text)));
                yield Values.bounded(object);
            }
            case Items items ->
                Values.list(items.items().stream()
                        .flatMap(item -> item instanceof Repeated
                                ? item.fill(variables, text).valueStream()
                                : Stream.of(item.fill(variables, text)))
                        .toList());
            case Repeated repeated -> repeat(repeated, variables, text);
        };
    }

    /** Every template in it. */
    default Stream<Template> templates() {
        return switch (this) {
            case Constant constant -> Stream.empty();
            case Text text -> Stream.of(text.template());
            case Fields fields -> fields.byName().values().stream().flatMap(Shape::templates);
            case Items items -> items.items().stream().flatMap(Shape::templates);
            case Repeated repeated -> repeated.item().templates();
        };
    }

    /** The variables that it reads from outside. */
    default Stream<Expression.Use> uses() {
        return usesOf(any -> true);
    }

    /** Those for which it has no fallback. */
    default Stream<Expression.Use> needs() {
        return usesOf(expression -> !expression.hasFallback());
    }

    private Stream<Expression.Use> usesOf(Predicate<Expression> counts) {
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
                        .flatMap(Template::expressions)
                        .filter(counts)
                        .flatMap(expression -> expression.uses().stream());
        };
    }

    private static JsonNode repeat(
            Repeated repeated, Variables variables, BiFunction<Template, Variables, JsonNode> text) {
        int most = 1_000;
        List<JsonNode> values = Values.items(repeated.list().evaluate(variables));
        if (values.size() > most) {
            throw new TemplateException(
                    "'for' would repeat %d times, and the limit is %d.".formatted(values.size(), most));
        }
        ArrayNode items = Values.NODES.arrayNode();
        for (int i = 0; i < values.size(); i++) {
            items.add(repeated.item()
                    .fill(
                            variables
                                    .with(repeated.variable(), values.get(i))
                                    .with("position", Values.NODES.numberNode(i + 1)),
                            text));
            // Each doubling is checked, so that repeats within repeats stop early.
            if (Integer.bitCount(i + 1) == 1) {
                Values.bounded(items);
            }
        }
        return Values.bounded(items);
    }

    /** A repeated item is the rest of its fields, or the value of {@code each} if it is no object. */
    private static Shape item(Node node) {
        Matcher loop = Pattern.compile("(\\w+) in (.+)")
                .matcher(node.has("for") ? node.get("for").text().orElse("") : "");
        if (!node.has("for") || !(read(node) instanceof Fields(Map<String, Shape> fields))) {
            return read(node);
        }
        if (!loop.matches()) {
            node.get("for")
                    .error("'for' must name a variable and a list.", "Write it like: for: account in bank.accounts");
            return new Fields(Map.of());
        }
        fields.remove("for");
        return Reported.<Shape>at(
                        node.get("for"),
                        () -> new Repeated(
                                loop.group(1),
                                Expression.parse(loop.group(2)),
                                fields.getOrDefault("each", new Fields(fields))))
                .orElse(new Fields(Map.of()));
    }
}
