package io.antiphon.understanding;

import java.util.Locale;
import java.util.List;
import java.util.BitSet;
import io.antiphon.interactionmodel.SlotDefinition;

/** The words of a sentence that fill a slot, from index {@code from} up to but not including {@code to}. */
record SlotSpan(SlotDefinition slot, int from, int to) {
    SlotTypeKind kind() {
        return SlotTypeKind.of(slot.type());
    }

    /** Whether the slot has one of Amazon's types for first names. */
    boolean isPersonName() {
        return kind() == SlotTypeKind.NAME && slot.type().replace("_", "").toLowerCase(Locale.ROOT).endsWith("firstname");
    }

    SlotSpan withWords(int start, int end) {
        return new SlotSpan(slot, start, end);
    }

    static BitSet words(List<SlotSpan> spans) {
        var words = new BitSet();
        spans.forEach(span -> words.set(span.from(), span.to()));
        return words;
    }

    boolean covers(int word) {
        return word >= from && word < to;
    }
}
