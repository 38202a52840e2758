package io.antiphon.interactionmodel;

import java.util.List;
import java.util.Optional;

/**
 * The dialog settings of one intent.
 *
 * @param delegationStrategy the intent's own strategy, or the skill's strategy if the intent sets none
 * @param slots the slots, in the order in which the user is asked for them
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
