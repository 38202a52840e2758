package io.antiphon.builtintypes.grammar;

import java.math.BigDecimal;
import java.util.function.UnaryOperator;

/** Defines the conversions that a grammar applies to a parsed value with the notation {@code @name}. */
final class GrammarConversions {
    private GrammarConversions() {}

    static UnaryOperator<ParsedValue> named(String name) {
        return switch (name) {
            case "digits" -> parsed -> repeated(parsed, 1);
            case "twice" -> parsed -> repeated(parsed, 2);
            case "thrice" -> parsed -> repeated(parsed, 3);
            case "number" -> parsed -> ParsedValue.of(ValueField.VALUE, new BigDecimal(parsed.digits()));
            case "decimals" -> parsed -> ParsedValue.of(ValueField.VALUE, new BigDecimal("0." + parsed.digits()));
            case "hour-and-minute" ->
                parsed -> ParsedValue.of(ValueField.HOUR, parsed.get(ValueField.VALUE) / 100)
                        .plus(ParsedValue.of(ValueField.MINUTE, parsed.get(ValueField.VALUE) % 100));
            case "ignored" -> parsed -> ParsedValue.EMPTY;
            default -> moveValueTo(ValueField.fromGrammarName(name));
        };
    }

    private static UnaryOperator<ParsedValue> moveValueTo(ValueField field) {
        return parsed -> parsed.without(ValueField.VALUE).plus(ParsedValue.of(field, parsed.amount(ValueField.VALUE)));
    }

    private static ParsedValue repeated(ParsedValue parsed, int times) {
        return ParsedValue.ofDigits(
                parsed.amount(ValueField.VALUE).toPlainString().repeat(times));
    }
}
