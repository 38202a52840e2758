package io.antiphon.apla;

import static java.util.Map.entry;

import io.antiphon.skillpackage.Wording;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;

/** APL's built-in functions and constants. */
final class Functions {

    private static final Map<String, Double> CONSTANTS = Map.of("Math.PI", Math.PI, "Math.E", Math.E);

    private static final Map<String, Function<Arguments, JsonNode>> ALL = Map.ofEntries(
            entry("Math.abs", numeric(Math::abs)),
            entry("Math.ceil", numeric(Math::ceil)),
            entry("Math.floor", numeric(Math::floor)),
            entry("Math.round", numeric(x -> Math.signum(x) * Math.floor(Math.abs(x) + 0.5))),
            entry("Math.trunc", numeric(x -> x - x % 1)),
            entry("Math.int", numeric(x -> x - x % 1)),
            entry("Math.float", numeric(x -> x)),
            entry("Math.sign", numeric(Math::signum)),
            entry("Math.sqrt", numeric(Math::sqrt)),
            entry("Math.pow", given -> Values.of(Math.pow(given.number(0), given.number(1)))),
            entry("Math.min", given -> Values.of(given.numbers().min().orElse(Double.NaN))),
            entry("Math.max", given -> Values.of(given.numbers().max().orElse(Double.NaN))),
            entry(
                    "Math.clamp",
                    given -> Values.of(Math.max(given.number(0), Math.min(given.number(1), given.number(2))))),
            entry("Math.random", given -> Values.of(given.scope().dice().nextDouble())),
            entry(
                    "String.length",
                    given -> Values.of(
                            given.text().codePointCount(0, given.text().length()))),
            entry("String.toLowerCase", given -> Values.of(given.text().toLowerCase(Locale.ROOT))),
            entry("String.toUpperCase", given -> Values.of(given.text().toUpperCase(Locale.ROOT))),
            entry(
                    "String.slice",
                    given -> Values.of(String.join(
                            "",
                            given.slice(given.text()
                                    .codePoints()
                                    .mapToObj(Character::toString)
                                    .toList())))),
            entry("Array.slice", given -> Values.NODES.arrayNode().addAll(given.slice(given.items()))),
            entry("Array.indexOf", Functions::indexOf),
            entry("Array.range", Functions::range));

    private record Arguments(List<JsonNode> values, Scope scope) {

        JsonNode get(int index) {
            return index < values.size() ? values.get(index) : Values.NULL;
        }

        double number(int index) {
            return Values.number(get(index));
        }

        DoubleStream numbers() {
            return values.stream().mapToDouble(Values::number);
        }

        String text() {
            return Values.text(get(0));
        }

        List<JsonNode> items() {
            return Values.items(get(0));
        }

        /** From the second argument to the third. Either may count from the end. */
        <T> List<T> slice(List<T> whole) {
            scope.spend(whole.size());
            IntUnaryOperator position =
                    index -> Math.clamp((long) number(index) + (number(index) < 0 ? whole.size() : 0), 0, whole.size());
            int from = position.applyAsInt(1);
            return whole.subList(from, values.size() > 2 ? Math.max(from, position.applyAsInt(2)) : whole.size());
        }
    }

    private Functions() {}

    static Optional<Expression> constant(String name) {
        return Optional.ofNullable(CONSTANTS.get(name)).map(value -> scope -> Values.of(value));
    }

    static Expression call(String name, List<Expression> arguments) {
        Function<Arguments, JsonNode> function = ALL.get(name);
        if (function == null) {
            throw new RenderException("There is no function %s. There are: %s."
                    .formatted(Wording.quote(name), String.join(", ", new TreeSet<>(ALL.keySet()))));
        }
        return scope -> function.apply(
                new Arguments(arguments.stream().map(each -> each.value(scope)).toList(), scope));
    }

    private static Function<Arguments, JsonNode> numeric(DoubleUnaryOperator function) {
        return given -> Values.of(function.applyAsDouble(given.number(0)));
    }

    private static JsonNode indexOf(Arguments given) {
        List<JsonNode> items = given.items();
        given.scope().spend(items.size());
        return Values.of(IntStream.range(0, items.size())
                .filter(i -> Operators.areEqual(items.get(i), given.get(1)))
                .findFirst()
                .orElse(-1));
    }

    private static JsonNode range(Arguments given) {
        boolean fromZero = given.values().size() < 2;
        double end = given.number(fromZero ? 0 : 1);
        double step = given.values().size() > 2 ? given.number(2) : 1;
        ArrayNode range = Values.NODES.arrayNode();
        for (double at = fromZero ? 0 : given.number(0); (end - at) * step > 0; at += step) {
            given.scope().spend(1);
            range.add(at);
        }
        return range;
    }
}
