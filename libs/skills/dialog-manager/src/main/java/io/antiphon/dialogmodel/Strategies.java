package io.antiphon.dialogmodel;

import io.antiphon.conversation.DialogState;
import io.antiphon.conversation.Intent;
import io.antiphon.interactionmodel.DelegationStrategy;
import io.antiphon.interactionmodel.InteractionModel;

/** Who gets an intent first, the skill or the dialog model, by its delegation strategy. */
final class Strategies {

    private Strategies() {}

    static boolean delegatesAlways(InteractionModel model, Intent intent) {
        return model.dialog()
                .intent(intent.name())
                .filter(dialog -> dialog.delegationStrategy() == DelegationStrategy.ALWAYS)
                .isPresent();
    }

    static Move start(InteractionModel model, Intent intent) {
        if (delegatesAlways(model, intent)) {
            return new Move.Delegate(intent);
        }
        return new Move.Call(intent.withDialogState(
                model.dialog().intent(intent.name()).isPresent() ? DialogState.STARTED : DialogState.NONE));
    }

    static Move resume(InteractionModel model, Intent intent) {
        return delegatesAlways(model, intent)
                ? new Move.Delegate(intent)
                : new Move.Call(intent.withDialogState(DialogState.IN_PROGRESS));
    }
}
