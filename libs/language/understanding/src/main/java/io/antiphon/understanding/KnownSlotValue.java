package io.antiphon.understanding;

import org.jspecify.annotations.Nullable;

/**
 * A stretch of words that a slot type lists, or that has a built-in type's format.
 *
 * @param formatted the value in Alexa's format, for a built-in type
 * @param doubtful whether the words more often mean something else, so that they count only where the type is expected
 */
record KnownSlotValue(
        String type, int from, int to, @Nullable String formatted, boolean doubtful) {
    boolean liesIn(int start, int end) {
        return from >= start && to <= end;
    }
}
