package io.antiphon.interactionmodel;

import java.util.List;
import java.util.Optional;

/**
 * An intent of an interaction model, with its sample utterances and slots. For a built-in intent, the samples are added
 * to the built-in ones.
 */
public record IntentDefinition(String name, List<SampleUtterance> samples, List<SlotDefinition> slots) {

    public IntentDefinition {
        samples = List.copyOf(samples);
        slots = List.copyOf(slots);
    }

    public Optional<SlotDefinition> slot(String name) {
        return slots.stream().filter(slot -> slot.name().equals(name)).findFirst();
    }
}
