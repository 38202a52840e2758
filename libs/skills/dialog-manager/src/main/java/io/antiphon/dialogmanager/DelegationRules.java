package io.antiphon.dialogmanager;

import io.antiphon.conversation.DialogState;
import io.antiphon.conversation.Intent;
import io.antiphon.interactionmodel.DelegationStrategy;
import io.antiphon.interactionmodel.InteractionModel;

/** Decides by an intent's delegation strategy whether the skill or the dialog model receives the intent first. */
final class DelegationRules {

    private DelegationRules() {}

    static boolean delegatesAlways(InteractionModel model, Intent intent) {
        return model.dialog()
                .intent(intent.name())
                .filter(dialog -> dialog.delegationStrategy() == DelegationStrategy.ALWAYS)
                .isPresent();
    }

    static DialogAction start(InteractionModel model, Intent intent) {
        if (delegatesAlways(model, intent)) {
            return new DialogAction.RunDialogModel(intent);
        }
        return new DialogAction.CallSkill(intent.withDialogState(
                model.dialog().intent(intent.name()).isPresent() ? DialogState.STARTED : DialogState.NONE));
    }

    static DialogAction resume(InteractionModel model, Intent intent) {
        return delegatesAlways(model, intent)
                ? new DialogAction.RunDialogModel(intent)
                : new DialogAction.CallSkill(intent.withDialogState(DialogState.IN_PROGRESS));
    }
}
