package io.antiphon.templates;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** The functions that template expressions can call, such as {@code size} and {@code round}. */
final class TemplateFunctions {

    record Definition(int minArguments, int maxArguments, Function<List<JsonNode>, JsonNode> body) {}

    static final Map<String, Definition> ALL = new TreeMap<>(Map.ofEntries(
            unary(
                    "size",
                    value -> TemplateValues.NODES.numberNode(
                            value.isString() ? value.stringValue().length() : value.size())),
            unary("lower", value -> TemplateValues.of(TemplateValues.text(value).toLowerCase(Locale.ROOT))),
            unary("upper", value -> TemplateValues.of(TemplateValues.text(value).toUpperCase(Locale.ROOT))),
            unary("sum", value -> TemplateValues.of(numbers(List.of(value)).reduce(BigDecimal.ZERO, BigDecimal::add))),
            unary("shuffle", value -> TemplateValues.list(shuffled(value))),
            unary("pick", value -> shuffled(value).stream().findFirst().orElse(TemplateValues.NODES.nullNode())),
            unary(
                    "random",
                    value -> TemplateValues.NODES.numberNode(1
                            + ThreadLocalRandom.current()
                                    .nextInt(Math.max(
                                            1,
                                            TemplateValues.requireNumber(value).intValue())))),
            binary(
                    "startsWith",
                    (text, start) -> TemplateOperator.booleanNode(
                            TemplateValues.text(text).startsWith(TemplateValues.text(start)))),
            binary(
                    "endsWith",
                    (text, end) -> TemplateOperator.booleanNode(
                            TemplateValues.text(text).endsWith(TemplateValues.text(end)))),
            binary(
                    "without",
                    (list, item) -> TemplateValues.list(TemplateValues.items(list).stream()
                            .filter(each -> !TemplateValues.areEqual(each, item))
                            .toList())),
            Map.entry(
                    "where",
                    new Definition(
                            3,
                            3,
                            all -> TemplateValues.list(TemplateValues.items(all.get(0)).stream()
                                    .filter(item -> TemplateValues.areEqual(
                                            item.path(TemplateValues.text(all.get(1))), all.get(2)))
                                    .toList()))),
            Map.entry(
                    "round",
                    new Definition(
                            1,
                            2,
                            all -> TemplateValues.of(TemplateValues.requireNumber(all.get(0))
                                    .setScale(
                                            all.size() == 1
                                                    ? 0
                                                    : Math.clamp(
                                                            TemplateValues.requireNumber(all.get(1))
                                                                    .longValue(),
                                                            0,
                                                            30),
                                            RoundingMode.HALF_UP)))),
            Map.entry(
                    "min",
                    new Definition(
                            1,
                            9,
                            all -> numbers(all)
                                    .min(Comparator.naturalOrder())
                                    .map(TemplateValues::of)
                                    .orElse(TemplateValues.NODES.nullNode()))),
            Map.entry(
                    "max",
                    new Definition(
                            1,
                            9,
                            all -> numbers(all)
                                    .max(Comparator.naturalOrder())
                                    .map(TemplateValues::of)
                                    .orElse(TemplateValues.NODES.nullNode())))));

    private TemplateFunctions() {}

    private static Map.Entry<String, Definition> unary(String name, UnaryOperator<JsonNode> body) {
        return Map.entry(name, new Definition(1, 1, all -> body.apply(all.getFirst())));
    }

    private static Map.Entry<String, Definition> binary(String name, BinaryOperator<JsonNode> body) {
        return Map.entry(name, new Definition(2, 2, all -> body.apply(all.getFirst(), all.getLast())));
    }

    private static Stream<BigDecimal> numbers(List<JsonNode> values) {
        return values.stream()
                .flatMap(value -> TemplateValues.items(value).stream())
                .map(TemplateValues::requireNumber);
    }

    private static List<JsonNode> shuffled(JsonNode list) {
        var items = new ArrayList<>(TemplateValues.items(list));
        Collections.shuffle(items);
        return items;
    }
}
