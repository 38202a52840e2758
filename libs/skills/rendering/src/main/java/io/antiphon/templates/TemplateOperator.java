package io.antiphon.templates;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * The binary operators of template expressions. The logical operators are in {@link TemplateExpressionParser}, because
 * they do not always evaluate their right side.
 */
enum TemplateOperator {
    EQUAL("==", 4, (a, b) -> booleanNode(TemplateValues.areEqual(a, b))),
    UNEQUAL("!=", 4, (a, b) -> booleanNode(!TemplateValues.areEqual(a, b))),
    AT_MOST("<=", 4, (a, b) -> booleanNode(compare(a, b) <= 0)),
    AT_LEAST(">=", 4, (a, b) -> booleanNode(compare(a, b) >= 0)),
    LESS("<", 4, (a, b) -> booleanNode(compare(a, b) < 0)),
    MORE(">", 4, (a, b) -> booleanNode(compare(a, b) > 0)),
    IN("in", 4, TemplateOperator::isIn),
    PLUS("+", 6, TemplateOperator::plus),
    MINUS("-", 6, arithmetic(BigDecimal::subtract)),
    TIMES("*", 7, arithmetic(BigDecimal::multiply)),
    DIVIDED("/", 7, arithmetic((a, b) -> a.divide(notZero(b), MathContext.DECIMAL64))),
    REMAINDER("%", 7, arithmetic((a, b) -> a.remainder(notZero(b))));

    final String symbol;
    final int precedence;

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas have no state.
    final BinaryOperator<JsonNode> function;

    TemplateOperator(String symbol, int strength, BinaryOperator<JsonNode> function) {
        this.symbol = symbol;
        this.precedence = strength;
        this.function = function;
    }

    static JsonNode booleanNode(boolean value) {
        return TemplateValues.NODES.booleanNode(value);
    }

    private static BinaryOperator<JsonNode> arithmetic(BinaryOperator<BigDecimal> operation) {
        return (a, b) ->
                TemplateValues.of(operation.apply(TemplateValues.requireNumber(a), TemplateValues.requireNumber(b)));
    }

    /**
     * Compares numbers by value, and anything else as text. Dates and times are ISO 8601 text, which sorts correctly.
     */
    private static int compare(JsonNode a, JsonNode b) {
        return areNumbers(a, b)
                ? TemplateValues.requireNumber(a).compareTo(TemplateValues.requireNumber(b))
                : TemplateValues.text(a).compareTo(TemplateValues.text(b));
    }

    private static JsonNode plus(JsonNode a, JsonNode b) {
        if (a.isArray() || b.isArray()) {
            return TemplateValues.list(Stream.concat(TemplateValues.items(a).stream(), TemplateValues.items(b).stream())
                    .toList());
        }
        return areNumbers(a, b)
                ? TemplateValues.of(TemplateValues.requireNumber(a).add(TemplateValues.requireNumber(b)))
                : TemplateValues.of(TemplateValues.text(a) + TemplateValues.text(b));
    }

    private static JsonNode isIn(JsonNode part, JsonNode whole) {
        return booleanNode(
                switch (whole.getNodeType()) {
                    case STRING ->
                        !TemplateValues.isAbsent(part) && whole.stringValue().contains(TemplateValues.text(part));
                    case OBJECT -> whole.has(TemplateValues.text(part));
                    default -> whole.valueStream().anyMatch(item -> TemplateValues.areEqual(part, item));
                });
    }

    private static boolean areNumbers(JsonNode a, JsonNode b) {
        return Stream.of(a, b)
                .allMatch(value -> TemplateValues.isAbsent(value)
                        || TemplateValues.number(value).isPresent());
    }

    private static BigDecimal notZero(BigDecimal divisor) {
        if (divisor.signum() == 0) {
            throw new TemplateException("The expression divides by zero.");
        }
        return divisor;
    }
}
