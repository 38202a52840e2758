package io.antiphon.apla;

import static java.util.Map.entry;

import io.antiphon.skillpackage.findings.FindingText;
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

/** The built-in functions and constants of APL expressions, such as {@code Math.min} and {@code String.slice}. */
final class AplaFunctions {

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
            entry("Math.pow", given -> AplaValues.of(Math.pow(given.number(0), given.number(1)))),
            entry("Math.min", given -> AplaValues.of(given.numbers().min().orElse(Double.NaN))),
            entry("Math.max", given -> AplaValues.of(given.numbers().max().orElse(Double.NaN))),
            entry(
                    "Math.clamp",
                    given -> AplaValues.of(Math.max(given.number(0), Math.min(given.number(1), given.number(2))))),
            entry("Math.random", given -> AplaValues.of(given.scope().random().nextDouble())),
            entry(
                    "String.length",
                    given -> AplaValues.of(
                            given.text().codePointCount(0, given.text().length()))),
            entry("String.toLowerCase", given -> AplaValues.of(given.text().toLowerCase(Locale.ROOT))),
            entry("String.toUpperCase", given -> AplaValues.of(given.text().toUpperCase(Locale.ROOT))),
            entry(
                    "String.slice",
                    given -> AplaValues.of(String.join(
                            "",
                            given.slice(given.text()
                                    .codePoints()
                                    .mapToObj(Character::toString)
                                    .toList())))),
            entry("Array.slice", given -> AplaValues.NODES.arrayNode().addAll(given.slice(given.items()))),
            entry("Array.indexOf", AplaFunctions::indexOf),
            entry("Array.range", AplaFunctions::range));

    private record Arguments(List<JsonNode> values, AplaScope scope) {

        JsonNode get(int index) {
            return index < values.size() ? values.get(index) : AplaValues.NULL;
        }

        double number(int index) {
            return AplaValues.number(get(index));
        }

        DoubleStream numbers() {
            return values.stream().mapToDouble(AplaValues::number);
        }

        String text() {
            return AplaValues.text(get(0));
        }

        List<JsonNode> items() {
            return AplaValues.items(get(0));
        }

        /**
         * Returns the part between the positions in the second and third arguments. A negative position counts from the
         * end.
         */
        <T> List<T> slice(List<T> whole) {
            scope.countSteps(whole.size());
            IntUnaryOperator position =
                    index -> Math.clamp((long) number(index) + (number(index) < 0 ? whole.size() : 0), 0, whole.size());
            int from = position.applyAsInt(1);
            return whole.subList(from, values.size() > 2 ? Math.max(from, position.applyAsInt(2)) : whole.size());
        }
    }

    private AplaFunctions() {}

    static Optional<AplaExpression> constant(String name) {
        return Optional.ofNullable(CONSTANTS.get(name)).map(value -> scope -> AplaValues.of(value));
    }

    static AplaExpression call(String name, List<AplaExpression> arguments) {
        Function<Arguments, JsonNode> function = ALL.get(name);
        if (function == null) {
            throw new AplaRenderException("There is no function %s. The available functions are: %s."
                    .formatted(FindingText.quote(name), String.join(", ", new TreeSet<>(ALL.keySet()))));
        }
        return scope -> function.apply(new Arguments(
                arguments.stream().map(each -> each.evaluate(scope)).toList(), scope));
    }

    private static Function<Arguments, JsonNode> numeric(DoubleUnaryOperator function) {
        return given -> AplaValues.of(function.applyAsDouble(given.number(0)));
    }

    private static JsonNode indexOf(Arguments given) {
        List<JsonNode> items = given.items();
        given.scope().countSteps(items.size());
        return AplaValues.of(IntStream.range(0, items.size())
                .filter(i -> AplaOperators.areEqual(items.get(i), given.get(1)))
                .findFirst()
                .orElse(-1));
    }

    private static JsonNode range(Arguments given) {
        boolean fromZero = given.values().size() < 2;
        double end = given.number(fromZero ? 0 : 1);
        double step = given.values().size() > 2 ? given.number(2) : 1;
        ArrayNode range = AplaValues.NODES.arrayNode();
        for (double at = fromZero ? 0 : given.number(0); (end - at) * step > 0; at += step) {
            given.scope().countSteps(1);
            range.add(at);
        }
        return range;
    }
}
