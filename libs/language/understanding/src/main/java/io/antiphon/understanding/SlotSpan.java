package io.antiphon.understanding;

import io.antiphon.interactionmodel.SlotDefinition;

/** The stretch of a sentence that fills a slot. */
record SlotSpan(SlotDefinition slot, int from, int to) {
    boolean covers(int word) {
        return word >= from && word < to;
    }
}
