package io.antiphon.builtintypes;

import java.math.BigDecimal;
import java.util.function.UnaryOperator;

/** What {@code @name} does to a reading in a grammar. */
final class Conversions {
    private Conversions() {}

    static UnaryOperator<Reading> named(String name) {
        return switch (name) {
            case "digits" -> reading -> repeated(reading, 1);
            case "twice" -> reading -> repeated(reading, 2);
            case "thrice" -> reading -> repeated(reading, 3);
            case "number" -> reading -> Reading.of(Field.VALUE, new BigDecimal(reading.digits()));
            case "decimals" -> reading -> Reading.of(Field.VALUE, new BigDecimal("0." + reading.digits()));
            case "hour-and-minute" ->
                reading -> Reading.of(Field.HOUR, reading.get(Field.VALUE) / 100)
                        .plus(Reading.of(Field.MINUTE, reading.get(Field.VALUE) % 100));
            case "ignored" -> reading -> Reading.NOTHING;
            default -> into(Field.named(name));
        };
    }

    private static UnaryOperator<Reading> into(Field field) {
        return reading -> reading.without(Field.VALUE).plus(Reading.of(field, reading.size(Field.VALUE)));
    }

    private static Reading repeated(Reading reading, int times) {
        return Reading.ofDigits(reading.size(Field.VALUE).toPlainString().repeat(times));
    }
}
