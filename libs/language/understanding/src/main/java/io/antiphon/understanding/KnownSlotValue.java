package io.antiphon.understanding;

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
    boolean liesIn(int start, int end) {
        return from >= start && to <= end;
    }
}
