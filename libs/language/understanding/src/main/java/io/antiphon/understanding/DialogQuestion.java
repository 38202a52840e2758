package io.antiphon.understanding;

import io.antiphon.conversation.Intent;
import org.jspecify.annotations.Nullable;

/**
 * What the user was last asked.
 *
 * @param intent with the slots that it has so far
 * @param slot the one that is asked for or to be confirmed. Null when the whole intent is to be confirmed
 * @param yesOrNo whether the question asks for a confirmation, and not for a value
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
