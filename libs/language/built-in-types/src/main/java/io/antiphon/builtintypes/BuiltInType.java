package io.antiphon.builtintypes;

import java.util.Arrays;
import java.util.Optional;

/**
 * An Amazon slot type whose values have a fixed format, such as a number or a date, in place of the user's own words.
 */
public enum BuiltInType {
    NUMBER("AMAZON.NUMBER"),
    FOUR_DIGIT_NUMBER("AMAZON.FOUR_DIGIT_NUMBER"),
    ORDINAL("AMAZON.Ordinal"),
    DATE("AMAZON.DATE"),
    TIME("AMAZON.TIME"),
    DURATION("AMAZON.DURATION"),
    PHONE_NUMBER("AMAZON.PhoneNumber"),
    DAY_OF_WEEK("AMAZON.DayOfWeek"),
    MONTH("AMAZON.Month");

    private final String slotType;

    BuiltInType(String slotType) {
        this.slotType = slotType;
    }

    public static Optional<BuiltInType> fromSlotType(String slotType) {
        return Arrays.stream(values())
                .filter(type -> type.slotType.equals(slotType))
                .findFirst();
    }

    /** Returns the type's name in an interaction model, such as {@code AMAZON.DATE}. */
    public String slotType() {
        return slotType;
    }
}
