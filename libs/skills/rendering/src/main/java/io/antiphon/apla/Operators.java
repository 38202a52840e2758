package io.antiphon.apla;

import java.util.function.Predicate;
import tools.jackson.databind.JsonNode;

/** APL's operators. They convert nothing: the number 1 is not the text "1", and text times a number is null. */
final class Operators {

    private Operators() {}

    static Expression of(String operator, Expression operand) {
        return scope -> {
            JsonNode value = operand.value(scope);
            return switch (operator) {
                case "!" -> Values.of(!Values.isTrue(value));
                case "-" -> Values.of(-Values.number(value));
                default -> Values.of(Values.number(value));
            };
        };
    }

    static Expression of(String operator, Expression left, Expression right) {
        return switch (operator) {
            case "+" -> new Expression.Sum(left, right);
            case "&&" -> either(left, right, value -> !Values.isTrue(value));
            case "||" -> either(left, right, Values::isTrue);
            case "??" -> either(left, right, value -> !value.isNull());
            default -> scope -> apply(operator, left.value(scope), right.value(scope));
        };
    }

    static boolean areEqual(JsonNode one, JsonNode other) {
        if (one.isContainer() || other.isContainer()) {
            // Comparing what they hold could take very long, as a list may hold another many times over.
            return one.getNodeType() == other.getNodeType() && one.isEmpty() && other.isEmpty();
        }
        return (one.isNumber() && other.isNumber()) ? Values.number(one) == Values.number(other) : one.equals(other);
    }

    private static Expression either(Expression left, Expression right, Predicate<JsonNode> settles) {
        return new Expression.Chosen(scope -> {
            JsonNode first = left.value(scope);
            return settles.test(first) ? any -> first : right;
        });
    }

    private static JsonNode apply(String operator, JsonNode one, JsonNode other) {
        boolean numbers = one.isNumber() && other.isNumber();
        double left = Values.number(one);
        double right = Values.number(other);
        // Values that have no order are neither less, nor more, nor equal.
        double order = numbers
                ? left - right
                : (one.isString() && other.isString()) ? one.stringValue().compareTo(other.stringValue()) : Double.NaN;
        return switch (operator) {
            case "==" -> Values.of(areEqual(one, other));
            case "!=" -> Values.of(!areEqual(one, other));
            case "<" -> Values.of(order < 0);
            case "<=" -> Values.of(order <= 0);
            case ">" -> Values.of(order > 0);
            case ">=" -> Values.of(order >= 0);
            case "-" -> numbers ? Values.of(left - right) : Values.NULL;
            case "*" -> numbers ? Values.of(left * right) : Values.NULL;
            case "/" -> numbers ? Values.of(left / right) : Values.NULL;
            default -> numbers ? Values.of(left % right) : Values.NULL;
        };
    }
}
