package io.antiphon.understanding;

import io.antiphon.builtintypes.BuiltInType;
import org.jspecify.annotations.Nullable;

/**
 * A span of words that a slot type lists as a value, or that parses as a value of a built-in type.
 *
 * @param formatted the value in Alexa's format for a built-in type, and null for a listed value
 * @param doubtful whether the words more often mean something else. A doubtful value counts only where its type is
 *     expected
 */
record KnownSlotValue(
        String type, int from, int to, @Nullable String formatted, boolean doubtful) {
    boolean is(BuiltInType builtIn) {
        return type.equals(builtIn.slotType());
    }

    /** Whether this is a time such as "evening", which has no hour. */
    boolean isPartOfDay() {
        return is(BuiltInType.TIME) && formatted != null && !formatted.contains(":");
    }

    boolean overlaps(int start, int end) {
        return from < end && start < to;
    }

    boolean liesIn(int start, int end) {
        return from >= start && to <= end;
    }
}
