package io.antiphon.apla;

import java.util.function.Predicate;
import tools.jackson.databind.JsonNode;

/**
 * The operators of APL expressions. They do not convert types: the number 1 is not equal to the text "1", and text
 * times a number is null.
 */
final class AplaOperators {

    private AplaOperators() {}

    static AplaExpression of(String operator, AplaExpression operand) {
        return scope -> {
            JsonNode value = operand.evaluate(scope);
            return switch (operator) {
                case "!" -> AplaValues.of(!AplaValues.isTrue(value));
                case "-" -> AplaValues.of(-AplaValues.number(value));
                default -> AplaValues.of(AplaValues.number(value));
            };
        };
    }

    static AplaExpression of(String operator, AplaExpression left, AplaExpression right) {
        return switch (operator) {
            case "+" -> new AplaExpression.Sum(left, right);
            case "&&" -> shortCircuit(left, right, value -> !AplaValues.isTrue(value));
            case "||" -> shortCircuit(left, right, AplaValues::isTrue);
            case "??" -> shortCircuit(left, right, value -> !value.isNull());
            default -> scope -> apply(operator, left.evaluate(scope), right.evaluate(scope));
        };
    }

    static boolean areEqual(JsonNode one, JsonNode other) {
        if (one.isContainer() || other.isContainer()) {
            // Comparing the contents could take very long, because a list may contain another list many times.
            return one.getNodeType() == other.getNodeType() && one.isEmpty() && other.isEmpty();
        }
        return (one.isNumber() && other.isNumber())
                ? AplaValues.number(one) == AplaValues.number(other)
                : one.equals(other);
    }

    private static AplaExpression shortCircuit(AplaExpression left, AplaExpression right, Predicate<JsonNode> settles) {
        return new AplaExpression.Choice(scope -> {
            JsonNode first = left.evaluate(scope);
            return settles.test(first) ? any -> first : right;
        });
    }

    private static JsonNode apply(String operator, JsonNode one, JsonNode other) {
        boolean numbers = one.isNumber() && other.isNumber();
        double left = AplaValues.number(one);
        double right = AplaValues.number(other);
        // Values that cannot be ordered are neither less than, greater than nor equal to each other.
        double order = numbers
                ? left - right
                : (one.isString() && other.isString()) ? one.stringValue().compareTo(other.stringValue()) : Double.NaN;
        return switch (operator) {
            case "==" -> AplaValues.of(areEqual(one, other));
            case "!=" -> AplaValues.of(!areEqual(one, other));
            case "<" -> AplaValues.of(order < 0);
            case "<=" -> AplaValues.of(order <= 0);
            case ">" -> AplaValues.of(order > 0);
            case ">=" -> AplaValues.of(order >= 0);
            case "-" -> numbers ? AplaValues.of(left - right) : AplaValues.NULL;
            case "*" -> numbers ? AplaValues.of(left * right) : AplaValues.NULL;
            case "/" -> numbers ? AplaValues.of(left / right) : AplaValues.NULL;
            default -> numbers ? AplaValues.of(left % right) : AplaValues.NULL;
        };
    }
}
