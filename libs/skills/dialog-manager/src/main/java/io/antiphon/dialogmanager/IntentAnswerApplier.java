package io.antiphon.dialogmanager;

import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Slot;
import io.antiphon.conversation.SlotValue;
import io.antiphon.understanding.DialogQuestion;
import io.antiphon.understanding.InterpretedAnswer;
import java.util.List;

/** Applies the user's answer to the intent that the question was about. */
final class IntentAnswerApplier {

    /** Alexa's value for a slot that was asked for and not understood. */
    static final String NOT_UNDERSTOOD = "?";

    private IntentAnswerApplier() {}

    static Intent applyAnswer(DialogQuestion question, InterpretedAnswer.Given answer) {
        Intent intent = question.intent();
        boolean changed = false;
        for (Slot given : answer.slots()) {
            boolean asked = !question.yesOrNo() && given.name().equals(question.slot());
            Slot old = slot(intent, given.name());
            // A value that the user only repeats keeps its confirmation status.
            if (asked || !canonicalValues(old).equals(canonicalValues(given))) {
                changed |= !old.values().isEmpty();
                intent = intent.with(given);
            }
        }
        String slot = question.slot();
        if (question.yesOrNo() && slot == null) {
            // The user has not heard the corrected intent yet, so it is neither confirmed nor denied.
            return intent.withConfirmation(answer.slots().isEmpty() ? answer.verdict() : Confirmation.NONE);
        }
        if (question.yesOrNo()
                && slot != null
                && answer.slots().stream().noneMatch(given -> given.name().equals(slot))) {
            intent = intent.with(new Slot(slot, slot(intent, slot).values(), answer.verdict()));
        }
        return intent.withConfirmation(
                intent.confirmation() == Confirmation.CONFIRMED && !changed
                        ? Confirmation.CONFIRMED
                        : Confirmation.NONE);
    }

    static Slot slot(Intent intent, String name) {
        return intent.slots().getOrDefault(name, Slot.unfilled(name));
    }

    private static List<String> canonicalValues(Slot slot) {
        return slot.values().stream().map(SlotValue::canonical).toList();
    }
}
