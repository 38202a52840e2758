package io.antiphon.understanding;

import io.antiphon.interactionmodel.SlotDefinition;

/** The words of a sentence that fill a slot, from index {@code from} up to but not including {@code to}. */
record SlotSpan(SlotDefinition slot, int from, int to) {
    boolean covers(int word) {
        return word >= from && word < to;
    }
}
