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

/** The functions that expressions can call. */
final class Functions {

    record Definition(int fewest, int most, Function<List<JsonNode>, JsonNode> body) {}

    static final Map<String, Definition> ALL = new TreeMap<>(Map.ofEntries(
            unary(
                    "size",
                    value -> Values.NODES.numberNode(
                            value.isString() ? value.stringValue().length() : value.size())),
            unary("lower", value -> Values.of(Values.text(value).toLowerCase(Locale.ROOT))),
            unary("upper", value -> Values.of(Values.text(value).toUpperCase(Locale.ROOT))),
            unary("sum", value -> Values.of(numbers(List.of(value)).reduce(BigDecimal.ZERO, BigDecimal::add))),
            unary("shuffle", value -> Values.list(shuffled(value))),
            unary("pick", value -> shuffled(value).stream().findFirst().orElse(Values.NODES.nullNode())),
            unary(
                    "random",
                    value -> Values.NODES.numberNode(1
                            + ThreadLocalRandom.current()
                                    .nextInt(Math.max(
                                            1, Values.requireNumber(value).intValue())))),
            binary(
                    "startsWith",
                    (text, start) -> Operator.truth(Values.text(text).startsWith(Values.text(start)))),
            binary("endsWith", (text, end) -> Operator.truth(Values.text(text).endsWith(Values.text(end)))),
            binary(
                    "without",
                    (list, item) -> Values.list(Values.items(list).stream()
                            .filter(each -> !Values.areEqual(each, item))
                            .toList())),
            Map.entry(
                    "where",
                    new Definition(
                            3,
                            3,
                            all -> Values.list(Values.items(all.get(0)).stream()
                                    .filter(item -> Values.areEqual(item.path(Values.text(all.get(1))), all.get(2)))
                                    .toList()))),
            Map.entry(
                    "round",
                    new Definition(
                            1,
                            2,
                            all -> Values.of(Values.requireNumber(all.get(0))
                                    .setScale(
                                            all.size() == 1
                                                    ? 0
                                                    : Math.clamp(
                                                            Values.requireNumber(all.get(1))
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
                                    .map(Values::of)
                                    .orElse(Values.NODES.nullNode()))),
            Map.entry(
                    "max",
                    new Definition(
                            1,
                            9,
                            all -> numbers(all)
                                    .max(Comparator.naturalOrder())
                                    .map(Values::of)
                                    .orElse(Values.NODES.nullNode())))));

    private Functions() {}

    private static Map.Entry<String, Definition> unary(String name, UnaryOperator<JsonNode> body) {
        return Map.entry(name, new Definition(1, 1, all -> body.apply(all.getFirst())));
    }

    private static Map.Entry<String, Definition> binary(String name, BinaryOperator<JsonNode> body) {
        return Map.entry(name, new Definition(2, 2, all -> body.apply(all.getFirst(), all.getLast())));
    }

    private static Stream<BigDecimal> numbers(List<JsonNode> values) {
        return values.stream().flatMap(value -> Values.items(value).stream()).map(Values::requireNumber);
    }

    private static List<JsonNode> shuffled(JsonNode list) {
        var items = new ArrayList<>(Values.items(list));
        Collections.shuffle(items);
        return items;
    }
}
