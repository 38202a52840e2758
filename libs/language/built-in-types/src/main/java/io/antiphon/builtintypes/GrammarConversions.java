package io.antiphon.builtintypes;

import java.math.BigDecimal;
import java.util.function.UnaryOperator;

/** What {@code @name} does to a reading in a grammar. */
final class GrammarConversions {
    private GrammarConversions() {}

    static UnaryOperator<ParsedValue> named(String name) {
        return switch (name) {
            case "digits" -> parsedValue -> repeated(parsedValue, 1);
            case "twice" -> parsedValue -> repeated(parsedValue, 2);
            case "thrice" -> parsedValue -> repeated(parsedValue, 3);
            case "number" -> parsedValue -> ParsedValue.of(ValueField.VALUE, new BigDecimal(parsedValue.digits()));
            case "decimals" ->
                parsedValue -> ParsedValue.of(ValueField.VALUE, new BigDecimal("0." + parsedValue.digits()));
            case "hour-and-minute" ->
                parsedValue -> ParsedValue.of(ValueField.HOUR, parsedValue.get(ValueField.VALUE) / 100)
                        .plus(ParsedValue.of(ValueField.MINUTE, parsedValue.get(ValueField.VALUE) % 100));
            case "ignored" -> parsedValue -> ParsedValue.EMPTY;
            default -> moveValueTo(ValueField.fromGrammarName(name));
        };
    }

    private static UnaryOperator<ParsedValue> moveValueTo(ValueField field) {
        return parsedValue ->
                parsedValue.without(ValueField.VALUE).plus(ParsedValue.of(field, parsedValue.amount(ValueField.VALUE)));
    }

    private static ParsedValue repeated(ParsedValue parsedValue, int times) {
        return ParsedValue.ofDigits(
                parsedValue.amount(ValueField.VALUE).toPlainString().repeat(times));
    }
}
