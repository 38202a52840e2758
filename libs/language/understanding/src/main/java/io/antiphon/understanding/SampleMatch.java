package io.antiphon.understanding;

import io.antiphon.interactionmodel.IntentDefinition;
import java.util.List;

/**
 * One match of a whole sentence against a sample.
 *
 * @param unlisted the spans whose values are neither listed by their slot type nor in a built-in format
 * @param literal the normalized words that matched the sample's own words
 * @param score higher for a match that explains more of the sentence
 */
record SampleMatch(
        IntentDefinition intent, List<SlotSpan> spans, List<SlotSpan> unlisted, List<String> literal, int score) {
    boolean isExact() {
        return unlisted.isEmpty();
    }

    boolean isOf(IntentDefinition other) {
        return intent.name().equals(other.name());
    }
}
