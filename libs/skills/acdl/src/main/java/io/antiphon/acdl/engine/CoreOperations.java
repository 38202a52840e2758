package io.antiphon.acdl.engine;

import java.util.List;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/**
 * Evaluates the comparisons and boolean functions of the core library. A missing value is neither less than nor greater
 * than any value.
 */
final class CoreOperations {

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?");

    private CoreOperations() {}

    static JsonNode apply(String function, List<JsonNode> operands) {
        JsonNode first = operands.getFirst();
        JsonNode last = operands.getLast();
        double order = number(first) - number(last);
        return switch (function) {
            case "length" ->
                NODES.numberNode(
                        first.asString("").codePointCount(0, first.asString("").length()));
            case "size" -> NODES.numberNode(first.size());
            case "getListItem" -> Double.isNaN(number(last)) ? NODES.nullNode() : first.path((int) number(last));
            default ->
                NODES.booleanNode(
                        switch (function) {
                            case "and" -> first.asBoolean(false) && last.asBoolean(false);
                            case "or" -> first.asBoolean(false) || last.asBoolean(false);
                            case "not" -> !first.asBoolean(false);
                            case "equal" -> areEqual(first, last);
                            case "notEqual" -> !areEqual(first, last);
                            case "lt" -> order < 0;
                            case "le" -> order <= 0;
                            case "gt" -> order > 0;
                            case "ge" -> order >= 0;
                            case "exists" -> !TermEvaluator.isAbsent(first);
                            case "in" -> last.valueStream().anyMatch(item -> areEqual(first, item));
                            default ->
                                throw new IllegalArgumentException("The core library has no function " + function);
                        });
        };
    }

    /** Compares leniently, because users ignore capitalization, and APIs return numbers and booleans as text. */
    static boolean areEqual(JsonNode one, JsonNode other) {
        if (TermEvaluator.isAbsent(one) || TermEvaluator.isAbsent(other) || one.isContainer() || other.isContainer()) {
            return one.equals(other);
        }
        return (one.isNumber() || other.isNumber())
                ? number(one) == number(other)
                : one.asString().equalsIgnoreCase(other.asString());
    }

    private static double number(JsonNode value) {
        return value.isNumber()
                ? value.numberValue().doubleValue()
                : value.isString() && NUMBER.matcher(value.stringValue()).matches()
                        ? Double.parseDouble(value.stringValue())
                        : Double.NaN;
    }
}
