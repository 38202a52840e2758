package io.antiphon.understanding;

import io.antiphon.conversation.Intent;
import org.jspecify.annotations.Nullable;

/**
 * The question that the user was last asked. It is stored as JSON.
 *
 * @param intent the intent with the slots that it has so far
 * @param slot the slot to elicit or confirm, or null if the whole intent is to be confirmed
 * @param yesOrNo true if the question asks for a confirmation, and false if it asks for a value
 */
public record DialogQuestion(Intent intent, @Nullable String slot, boolean yesOrNo) {

    public static DialogQuestion forSlot(Intent intent, String slot) {
        return new DialogQuestion(intent, slot, false);
    }

    public static DialogQuestion toConfirm(Intent intent, String slot) {
        return new DialogQuestion(intent, slot, true);
    }

    public static DialogQuestion toConfirm(Intent intent) {
        return new DialogQuestion(intent, null, true);
    }
}
