package io.antiphon.understanding;

import io.antiphon.interactionmodel.IntentDefinition;
import java.util.List;

/**
 * One way to read a whole sentence as a sample.
 *
 * @param unlisted those of the fills that no list or format accounts for
 * @param literal the forms of the words that the sample itself has
 * @param score higher for a reading that explains more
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
