package io.antiphon.dialogmanager;

import static java.util.Objects.requireNonNull;

import io.antiphon.acdl.engine.AcdlEngine;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.DynamicEntities;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes the moves of one turn, until one of them answers the user. */
final class DialogTurn<E extends Exception> {

    /** What is the same for every turn. */
    record Parts(
            InputInterpreter listener,
            DialogDirectiveHandler directions,
            DialogModelRunner delegation,
            PermissionConsentDialog consents,
            @Nullable AcdlEngine engine,
            DialogLimits limits) {}

    private final Parts parts;
    private final UnderstoodInput understood;
    private final DialogSkill<E> skill;
    private final SkillReplyCollector collectedReplies = new SkillReplyCollector();
    private final @Nullable AcdlEngineTurn acdlTurn;
    private DialogMemory memory;
    private int calls;

    DialogTurn(Parts parts, UnderstoodInput understoodInput, DialogSkill<E> skill) {
        this.parts = parts;
        this.understood = understoodInput;
        this.skill = skill;
        this.memory = understoodInput.memory();
        this.acdlTurn = parts.engine() == null
                ? null
                : new AcdlEngineTurn(parts.engine(), parts.listener(), understoodInput, collectedReplies);
    }

    DialogManager.DialogResult run() throws E, InvalidReplyException {
        for (DialogAction dialogAction = understood.firstAction(); ; ) {
            switch (dialogAction) {
                case DialogAction.ReplyToUser replyToUser -> {
                    Reply whole = collectedReplies.mergeWith(replyToUser.reply());
                    return acdlTurn == null
                            ? new DialogManager.DialogResult(
                                    whole, memory.afterReply(whole, replyToUser.pending(), null), List.of())
                            : new DialogManager.DialogResult(
                                    whole,
                                    memory.afterReply(whole, replyToUser.pending(), acdlTurn.acdlState()),
                                    acdlTurn.trace());
                }
                case DialogAction.RunDialogModel runDialogModel ->
                    dialogAction = parts.delegation().nextAction(runDialogModel.intent(), understood.now());
                case DialogAction.ApplyConsent applyConsent ->
                    dialogAction = parts.consents().applyDecision(applyConsent, skill);
                case DialogAction.RunAcdlEngine runAcdlEngine ->
                    dialogAction = requireNonNull(acdlTurn).respond(runAcdlEngine.heard(), skill);
                case DialogAction.CallSkill call -> dialogAction = callSkill(call.input());
            }
        }
    }

    private DialogAction callSkill(Input input) throws E, InvalidReplyException {
        if (++calls > parts.limits().maxCalls()) {
            throw new InvalidReplyException(
                    ("The skill was called %d times in one turn without a question to the user (antiphon.dialogs.max-calls)."
                                    + " Do not delegate an intent whose dialogState is COMPLETED.")
                            .formatted(parts.limits().maxCalls()));
        }
        if (acdlTurn == null || !acdlTurn.isEngineApiCall(input)) {
            return onSkillReply(input, skill.call(input));
        }
        try {
            return onSkillReply(input, skill.tryCall(input));
        } catch (SkillCallFailedException e) {
            return acdlTurn.onApiCallFailed(String.valueOf(e.getMessage()), skill);
        }
    }

    private DialogAction onSkillReply(Input input, Reply given) throws InvalidReplyException {
        for (DynamicEntities update : given.all(DynamicEntities.class)) {
            memory = new DialogMemory(
                    memory.pending(),
                    ActiveDynamicEntities.applyUpdate(
                            memory.entities(), update, understood.now().toInstant(), parts.limits()),
                    memory.offered(),
                    memory.floor());
        }
        Optional<DialogAction> engines =
                acdlTurn == null ? Optional.empty() : acdlTurn.onSkillReply(input, given, memory, skill);
        if (engines.isPresent()) {
            return engines.get();
        }
        Reply reply = DialogDirectiveHandler.withoutDelegateRequest(given);
        List<Attachment.PermissionRequest> requests = reply.all(Attachment.PermissionRequest.class);
        DialogAction dialogAction = requests.isEmpty()
                ? parts.directions().nextAction(input, reply, memory, understood.now())
                : parts.consents().start(requests.getFirst(), skill);
        collectedReplies.add(reply, dialogAction);
        return dialogAction;
    }
}
