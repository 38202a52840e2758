package io.antiphon.builtintypes;

import java.util.Arrays;
import java.util.Optional;

/** A slot type whose values have a format, and are not just the user's words. */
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

    /** Its name in an interaction model. */
    public String slotType() {
        return slotType;
    }
}
