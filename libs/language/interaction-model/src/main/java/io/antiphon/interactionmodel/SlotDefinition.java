package io.antiphon.interactionmodel;

import java.util.List;

/**
 * A detail that an intent takes.
 *
 * @param type a key of {@link InteractionModel#types()}, or an {@code AMAZON.*} type in Amazon's spelling
 * @param samples what users answer when asked for this slot
 */
public record SlotDefinition(String name, String type, boolean multipleValues, List<SampleUtterance> samples) {

    public SlotDefinition {
        samples = List.copyOf(samples);
    }
}
