package io.antiphon.understanding;

import io.antiphon.builtintypes.BuiltInType;

/** What a slot accepts, by its type. */
enum SlotTypeKind {
    /** A number, a date or the like, and nothing else. */
    FORMATTED,
    /** The values that the skill lists, and others in their place. */
    CUSTOM,
    /** A name of something. Amazon has lists of cities, people and food; we have only the place in the sentence. */
    NAME,
    /** Any words at all. */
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

    /** The most words that a value may have which no list or format accounts for. */
    int maxUnlistedWords() {
        return switch (this) {
            case FORMATTED -> 0;
            case CUSTOM, NAME -> 10;
            case QUERY -> Integer.MAX_VALUE;
        };
    }
}
