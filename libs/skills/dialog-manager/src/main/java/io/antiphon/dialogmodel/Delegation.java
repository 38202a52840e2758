package io.antiphon.dialogmodel;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.DialogState;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Slot;
import io.antiphon.interactionmodel.IntentDialog;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.Prompt;
import io.antiphon.interactionmodel.SlotDialog;
import io.antiphon.interactionmodel.Validation;
import io.antiphon.understanding.Question;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes the next step of an intent's dialog by the model: its slots in order, and then its confirmation. */
final class Delegation {

    private final InteractionModel model;
    private final Prompts prompts;

    Delegation(InteractionModel model, Prompts prompts) {
        this.model = model;
        this.prompts = prompts;
    }

    Move next(Intent given, ZonedDateTime now) {
        Optional<IntentDialog> dialog =
                model.dialog().intent(given.name()).filter(found -> given.confirmation() != Confirmation.DENIED);
        Intent intent = given;
        for (SlotDialog rules : dialog.map(IntentDialog::slots).orElse(List.of())) {
            Slot slot = Progress.slot(intent, rules.name());
            boolean denied = slot.confirmation() == Confirmation.DENIED;
            if (denied || slot.values().stream().allMatch(value -> value.value().equals(Progress.NOT_UNDERSTOOD))) {
                intent = intent.with(Slot.unfilled(slot.name()));
                if (rules.elicitationRequired()
                        || (denied && !rules.elicitationPrompt().isEmpty())) {
                    return ask(Question.forSlot(intent, slot.name()), rules.elicitationPrompt(), intent, now);
                }
                continue;
            }
            var check = new Validations(format(intent, slot), now);
            Optional<Validation> broken = rules.validations().stream()
                    .filter(rule -> !slot.values().stream().allMatch(value -> check.passes(rule, value)))
                    .findFirst();
            if (broken.isPresent()) {
                Prompt prompt = broken.get().prompt().isEmpty()
                        ? rules.elicitationPrompt()
                        : broken.get().prompt();
                return ask(Question.forSlot(intent.with(Slot.unfilled(slot.name())), slot.name()), prompt, intent, now);
            }
            if (rules.confirmationRequired() && slot.confirmation() == Confirmation.NONE) {
                return ask(Question.toConfirm(intent, slot.name()), rules.confirmationPrompt(), intent, now);
            }
        }
        if (dialog.isPresent() && dialog.get().confirmationRequired() && intent.confirmation() == Confirmation.NONE) {
            return ask(Question.toConfirm(intent), dialog.get().confirmationPrompt(), intent, now);
        }
        return new Move.Call(intent.withDialogState(DialogState.COMPLETED));
    }

    private Move ask(Question question, Prompt prompt, Intent values, ZonedDateTime now) {
        Reply reply = prompts.ask(question, prompt, values, now);
        return new Move.Say(reply, new Pending.AboutIntent(question, reply, true));
    }

    private @Nullable BuiltInType format(Intent intent, Slot slot) {
        return prompts.format(intent, slot.name()).orElse(null);
    }
}
