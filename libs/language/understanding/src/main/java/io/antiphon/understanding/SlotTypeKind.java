package io.antiphon.understanding;

import io.antiphon.builtintypes.BuiltInType;

/** Groups slot types by the kind of value that they accept. */
enum SlotTypeKind {
    /** A built-in type with a fixed format, such as a number or a date. It accepts nothing else. */
    FORMATTED,
    /** A type whose values the skill lists. It also accepts unlisted values. */
    CUSTOM,
    /**
     * An Amazon list type, such as cities, people or food. The platform lacks Amazon's lists, so it recognizes such a
     * value by its position in the sentence.
     */
    NAME,
    /** Free text, which accepts any words. */
    QUERY;

    static SlotTypeKind of(String type) {
        if (BuiltInType.fromSlotType(type).isPresent()) {
            return FORMATTED;
        }
        if (type.equals("AMAZON.SearchQuery") || type.equals("AMAZON.LITERAL")) {
            return QUERY;
        }
        return type.startsWith("AMAZON.") ? NAME : CUSTOM;
    }

    /** Returns the maximum number of words in a value that is neither listed nor in a built-in format. */
    int maxUnlistedWords() {
        return switch (this) {
            case FORMATTED -> 0;
            case CUSTOM, NAME -> 10;
            case QUERY -> Integer.MAX_VALUE;
        };
    }
}
