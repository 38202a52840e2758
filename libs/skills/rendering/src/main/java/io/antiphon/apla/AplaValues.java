package io.antiphon.apla;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** APL's rules for converting a value to a boolean, a number or text. */
final class AplaValues {

    static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    static final JsonNode NULL = NODES.nullNode();
    static final int MAX_TEXT_LENGTH = 24_000;

    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?");
    private static final MathContext SHOWN = new MathContext(15);

    private AplaValues() {}

    static boolean isTrue(JsonNode value) {
        return switch (value.getNodeType()) {
            case NULL, MISSING -> false;
            case BOOLEAN -> value.booleanValue();
            case NUMBER -> number(value) != 0;
            case STRING -> !value.stringValue().isEmpty();
            default -> true;
        };
    }

    static double number(JsonNode value) {
        if (value.isNumber()) {
            return value.numberValue().doubleValue();
        }
        if (value.isString()) {
            Matcher start = NUMBER.matcher(value.stringValue().strip());
            return start.lookingAt() ? Double.parseDouble(start.group()) : 0;
        }
        return value.isBoolean() && value.booleanValue() ? 1 : 0;
    }

    /**
     * Converts a value to text. A list becomes its items separated by commas, although Alexa would say nothing for it.
     */
    static String text(JsonNode value) {
        return switch (value.getNodeType()) {
            case NUMBER -> value.isIntegralNumber() ? value.asString() : text(number(value));
            case STRING, BOOLEAN -> value.asString();
            case ARRAY ->
                value.valueStream()
                        .filter(JsonNode::isValueNode)
                        .map(AplaValues::text)
                        .collect(Collectors.joining(", "));
            default -> "";
        };
    }

    static JsonNode of(double number) {
        return Double.isFinite(number) ? NODES.numberNode(number) : NULL;
    }

    static JsonNode of(String text) {
        return NODES.stringNode(checkLength(text));
    }

    static JsonNode of(boolean truth) {
        return NODES.booleanNode(truth);
    }

    static List<JsonNode> items(JsonNode value) {
        return value.isArray() ? value.valueStream().toList() : value.isNull() ? List.of() : List.of(value);
    }

    /** Returns an object's field or a list's item. A negative index counts from the end. */
    static JsonNode member(JsonNode owner, JsonNode key) {
        if (key.isString() && key.stringValue().equals("length") && (owner.isArray() || owner.isString())) {
            return of(owner.isArray() ? owner.size() : owner.stringValue().length());
        }
        int index = (int) number(key);
        JsonNode found = owner.isArray() && key.isNumber()
                ? owner.get(index < 0 ? owner.size() + index : index)
                : owner.get(text(key));
        return found == null ? NULL : found;
    }

    static String checkLength(String text) {
        if (text.length() > MAX_TEXT_LENGTH) {
            throw new AplaRenderException(
                    "The document's text exceeds the limit of %d characters.".formatted(MAX_TEXT_LENGTH));
        }
        return text;
    }

    private static String text(double number) {
        return Double.isFinite(number)
                ? new BigDecimal(number, SHOWN).stripTrailingZeros().toPlainString()
                : "";
    }
}
