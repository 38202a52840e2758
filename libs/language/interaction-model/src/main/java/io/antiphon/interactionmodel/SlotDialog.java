package io.antiphon.interactionmodel;

import java.util.List;

/**
 * The dialog settings of one slot: how it is asked for, validated and confirmed.
 *
 * @param validations the validation rules, in the order in which they are checked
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
