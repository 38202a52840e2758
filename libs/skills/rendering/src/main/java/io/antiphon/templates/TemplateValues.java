package io.antiphon.templates;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/**
 * The rules for converting JSON values to booleans, numbers and text in templates. Slot values are text, so "2" counts
 * as a number wherever a number is needed.
 */
public final class TemplateValues {

    /**
     * The maximum number of characters in a text, or of values in a list, that an expression or template may produce.
     */
    public static final int MAX_SIZE = 100_000;

    static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?");
    private static final int MAX_EXPONENT = 100;

    private TemplateValues() {}

    public static boolean isAbsent(JsonNode value) {
        return value.isNull() || value.isMissingNode();
    }

    public static boolean isTrue(JsonNode value) {
        return switch (value.getNodeType()) {
            case BOOLEAN -> value.booleanValue();
            case NUMBER -> value.doubleValue() != 0;
            case STRING -> !value.stringValue().isEmpty();
            default -> !value.isEmpty();
        };
    }

    public static Optional<BigDecimal> number(JsonNode value) {
        if (value.isNumber()) {
            return Optional.of(value)
                    .filter(number -> Double.isFinite(number.doubleValue()))
                    .map(JsonNode::decimalValue)
                    .filter(number -> Math.abs(number.scale()) <= MAX_EXPONENT);
        }
        return value.stringValueOpt()
                .map(String::strip)
                .filter(text -> NUMBER.matcher(text).matches())
                .map(BigDecimal::new);
    }

    public static JsonNode of(BigDecimal number) {
        BigDecimal plain = number.round(MathContext.DECIMAL128).stripTrailingZeros();
        if (Math.abs(plain.scale()) > MAX_EXPONENT) {
            throw new TemplateException("A number has grown too large or too small.");
        }
        if (plain.scale() > 0) {
            return NODES.numberNode(plain);
        }
        BigInteger whole = plain.toBigInteger();
        return whole.bitLength() < Integer.SIZE
                ? NODES.numberNode(whole.intValue())
                : whole.bitLength() < Long.SIZE ? NODES.numberNode(whole.longValue()) : NODES.numberNode(whole);
    }

    public static JsonNode of(String text) {
        return NODES.stringNode(checkSize(text));
    }

    public static String text(JsonNode value) {
        return switch (value.getNodeType()) {
            case NULL, MISSING -> "";
            case NUMBER ->
                number(value)
                        .map(number -> number.stripTrailingZeros().toPlainString())
                        .orElse(value.toString());
            case ARRAY ->
                checkSize(value.valueStream().map(TemplateValues::text).collect(Collectors.joining(", ")));
            case OBJECT -> value.toString();
            default -> value.asString();
        };
    }

    /** Returns the items of a list, an empty list for an absent value, or else a list with the value alone. */
    public static List<JsonNode> items(JsonNode value) {
        return value.isArray() ? value.valueStream().toList() : isAbsent(value) ? List.of() : List.of(value);
    }

    public static String checkSize(String text) {
        if (text.length() > MAX_SIZE) {
            throw new TemplateException("A text has grown past %d characters.".formatted(MAX_SIZE));
        }
        return text;
    }

    static JsonNode list(List<JsonNode> items) {
        return checkSize(NODES.arrayNode().addAll(items));
    }

    /**
     * Checks the size of a list or object. All nested values are counted, because a list may contain the same value
     * many times.
     */
    static JsonNode checkSize(JsonNode value) {
        var open = new ArrayDeque<>(List.of(value));
        for (long size = 0; !open.isEmpty(); ) {
            JsonNode next = open.pop();
            size += next.isString() ? 1 + next.stringValue().length() / 10 : 1;
            if (size + open.size() > MAX_SIZE) {
                throw new TemplateException("A list or object has grown past %d values.".formatted(MAX_SIZE));
            }
            next.forEach(open::push);
        }
        return value;
    }

    /**
     * Converts a value to a number. An absent value counts as zero, so that a counter does not have to be initialized.
     */
    static BigDecimal requireNumber(JsonNode value) {
        return isAbsent(value)
                ? BigDecimal.ZERO
                : number(value)
                        .orElseThrow(() -> new TemplateException(
                                "A number is needed, but the value is non-numeric text, a list or an object."));
    }

    static boolean areEqual(JsonNode one, JsonNode other) {
        if (isAbsent(one) || isAbsent(other)) {
            return isAbsent(one) && isAbsent(other);
        }
        // Two texts are compared as text, so "007" is not equal to "7".
        return (one.isNumber() || other.isNumber())
                ? number(one)
                        .flatMap(left -> number(other).map(right -> left.compareTo(right) == 0))
                        .orElse(false)
                : one.equals(other);
    }
}
