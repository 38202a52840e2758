package io.antiphon.interactionmodel;

import java.util.List;

/**
 * A slot of an intent: a value that the user can give, such as a date or a city.
 *
 * @param type a key of {@link InteractionModel#types()}, or an {@code AMAZON.*} type in Amazon's spelling
 * @param samples what users may answer when they are asked for this slot
 */
public record SlotDefinition(String name, String type, boolean multipleValues, List<SampleUtterance> samples) {

    public SlotDefinition {
        samples = List.copyOf(samples);
    }
}
