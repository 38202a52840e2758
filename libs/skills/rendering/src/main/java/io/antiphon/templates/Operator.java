package io.antiphon.templates;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** The operators between two values. The logical ones are apart, as they may leave their right side alone. */
enum Operator {
    EQUAL("==", 4, (a, b) -> truth(Values.areEqual(a, b))),
    UNEQUAL("!=", 4, (a, b) -> truth(!Values.areEqual(a, b))),
    AT_MOST("<=", 4, (a, b) -> truth(compare(a, b) <= 0)),
    AT_LEAST(">=", 4, (a, b) -> truth(compare(a, b) >= 0)),
    LESS("<", 4, (a, b) -> truth(compare(a, b) < 0)),
    MORE(">", 4, (a, b) -> truth(compare(a, b) > 0)),
    IN("in", 4, Operator::isIn),
    PLUS("+", 6, Operator::plus),
    MINUS("-", 6, arithmetic(BigDecimal::subtract)),
    TIMES("*", 7, arithmetic(BigDecimal::multiply)),
    DIVIDED("/", 7, arithmetic((a, b) -> a.divide(notZero(b), MathContext.DECIMAL64))),
    REMAINDER("%", 7, arithmetic((a, b) -> a.remainder(notZero(b))));

    final String symbol;
    final int strength;

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold nothing.
    final BinaryOperator<JsonNode> function;

    Operator(String symbol, int strength, BinaryOperator<JsonNode> function) {
        this.symbol = symbol;
        this.strength = strength;
        this.function = function;
    }

    static JsonNode truth(boolean value) {
        return Values.NODES.booleanNode(value);
    }

    private static BinaryOperator<JsonNode> arithmetic(BinaryOperator<BigDecimal> operation) {
        return (a, b) -> Values.of(operation.apply(Values.requireNumber(a), Values.requireNumber(b)));
    }

    /** Dates and times are text in ISO 8601, and so sort as text. */
    private static int compare(JsonNode a, JsonNode b) {
        return areNumbers(a, b)
                ? Values.requireNumber(a).compareTo(Values.requireNumber(b))
                : Values.text(a).compareTo(Values.text(b));
    }

    private static JsonNode plus(JsonNode a, JsonNode b) {
        if (a.isArray() || b.isArray()) {
            return Values.list(Stream.concat(Values.items(a).stream(), Values.items(b).stream())
                    .toList());
        }
        return areNumbers(a, b)
                ? Values.of(Values.requireNumber(a).add(Values.requireNumber(b)))
                : Values.of(Values.text(a) + Values.text(b));
    }

    private static JsonNode isIn(JsonNode part, JsonNode whole) {
        return truth(
                switch (whole.getNodeType()) {
                    case STRING -> !Values.isAbsent(part) && whole.stringValue().contains(Values.text(part));
                    case OBJECT -> whole.has(Values.text(part));
                    default -> whole.valueStream().anyMatch(item -> Values.areEqual(part, item));
                });
    }

    private static boolean areNumbers(JsonNode a, JsonNode b) {
        return Stream.of(a, b)
                .allMatch(
                        value -> Values.isAbsent(value) || Values.number(value).isPresent());
    }

    private static BigDecimal notZero(BigDecimal divisor) {
        if (divisor.signum() == 0) {
            throw new TemplateException("It divides by zero.");
        }
        return divisor;
    }
}
