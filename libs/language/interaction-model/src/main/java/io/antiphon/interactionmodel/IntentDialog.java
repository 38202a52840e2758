package io.antiphon.interactionmodel;

import java.util.List;
import java.util.Optional;

/**
 * The dialog of one intent.
 *
 * @param delegationStrategy the intent's own, or the skill's if it has none
 * @param slots in the order in which they are asked for
 */
public record IntentDialog(
        String name,
        DelegationStrategy delegationStrategy,
        boolean confirmationRequired,
        DialogPrompt confirmationPrompt,
        List<SlotDialog> slots) {

    public IntentDialog {
        slots = List.copyOf(slots);
    }

    public Optional<SlotDialog> slot(String name) {
        return slots.stream().filter(slot -> slot.name().equals(name)).findFirst();
    }
}
