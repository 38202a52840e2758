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
        Prompt elicitationPrompt,
        boolean confirmationRequired,
        Prompt confirmationPrompt,
        List<Validation> validations) {

    public SlotDialog {
        validations = List.copyOf(validations);
    }
}
