package io.antiphon.interactionmodel;

import java.util.List;

/**
 * How one slot is asked for, checked and confirmed.
 *
 * @param validations in the order in which they are checked
 */
public record SlotDialog(
        String name,
        boolean elicitationRequired,
        DialogPrompt elicitationPrompt,
        boolean confirmationRequired,
        DialogPrompt confirmationPrompt,
        List<SlotValidation> validations) {

    public SlotDialog {
        validations = List.copyOf(validations);
    }
}
