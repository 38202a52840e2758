package io.antiphon.dialogmanager;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.DialogState;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Slot;
import io.antiphon.interactionmodel.DialogPrompt;
import io.antiphon.interactionmodel.IntentDialog;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SlotDialog;
import io.antiphon.interactionmodel.SlotValidation;
import io.antiphon.understanding.DialogQuestion;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Takes the next step of an intent's dialog model. It elicits, validates and confirms each slot in order, then confirms
 * the intent, and then calls the skill.
 */
final class DialogModelRunner {

    private final InteractionModel model;
    private final DialogPromptRenderer prompts;

    DialogModelRunner(InteractionModel model, DialogPromptRenderer prompts) {
        this.model = model;
        this.prompts = prompts;
    }

    DialogAction nextAction(Intent given, ZonedDateTime now) {
        Optional<IntentDialog> dialog = given.confirmation() == Confirmation.DENIED
                ? Optional.empty()
                : model.dialog().intent(given.name());
        Intent intent = given;
        for (SlotDialog rules : dialog.map(IntentDialog::slots).orElse(List.of())) {
            Slot slot = IntentAnswerApplier.slot(intent, rules.name());
            boolean denied = slot.confirmation() == Confirmation.DENIED;
            if (denied
                    || slot.values().stream()
                            .allMatch(value -> value.value().equals(IntentAnswerApplier.NOT_UNDERSTOOD))) {
                intent = intent.with(Slot.unfilled(slot.name()));
                if (rules.elicitationRequired()
                        || (denied && !rules.elicitationPrompt().isEmpty())) {
                    return ask(DialogQuestion.forSlot(intent, slot.name()), rules.elicitationPrompt(), intent, now);
                }
                continue;
            }
            var check = new SlotValueValidator(builtInType(intent, slot), now);
            Optional<SlotValidation> broken = rules.validations().stream()
                    .filter(rule -> !slot.values().stream().allMatch(value -> check.passes(rule, value)))
                    .findFirst();
            if (broken.isPresent()) {
                DialogPrompt prompt = broken.get().prompt().isEmpty()
                        ? rules.elicitationPrompt()
                        : broken.get().prompt();
                return ask(
                        DialogQuestion.forSlot(intent.with(Slot.unfilled(slot.name())), slot.name()),
                        prompt,
                        intent,
                        now);
            }
            if (rules.confirmationRequired() && slot.confirmation() == Confirmation.NONE) {
                return ask(DialogQuestion.toConfirm(intent, slot.name()), rules.confirmationPrompt(), intent, now);
            }
        }
        if (dialog.isPresent() && dialog.get().confirmationRequired() && intent.confirmation() == Confirmation.NONE) {
            return ask(DialogQuestion.toConfirm(intent), dialog.get().confirmationPrompt(), intent, now);
        }
        return new DialogAction.CallSkill(intent.withDialogState(DialogState.COMPLETED));
    }

    private DialogAction ask(DialogQuestion question, DialogPrompt prompt, Intent values, ZonedDateTime now) {
        Reply reply = prompts.ask(question, prompt, values, now);
        return new DialogAction.ReplyToUser(reply, new PendingQuestion.ExactIntentQuestion(question, reply, true));
    }

    private @Nullable BuiltInType builtInType(Intent intent, Slot slot) {
        return prompts.builtInType(intent, slot.name()).orElse(null);
    }
}
