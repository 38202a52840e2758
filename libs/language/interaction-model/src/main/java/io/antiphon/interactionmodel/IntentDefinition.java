package io.antiphon.interactionmodel;

import java.util.List;
import java.util.Optional;

/** Something that a user can ask for. The samples of a built-in intent add to those that it already has. */
public record IntentDefinition(String name, List<SampleUtterance> samples, List<SlotDefinition> slots) {

    public IntentDefinition {
        samples = List.copyOf(samples);
        slots = List.copyOf(slots);
    }

    public Optional<SlotDefinition> slot(String name) {
        return slots.stream().filter(slot -> slot.name().equals(name)).findFirst();
    }
}
