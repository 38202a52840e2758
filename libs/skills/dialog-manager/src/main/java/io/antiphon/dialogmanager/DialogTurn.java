package io.antiphon.dialogmanager;

import static java.util.Objects.requireNonNull;

import io.antiphon.acdl.engine.AcdlEngine;
import io.antiphon.acdl.engine.InterpretedInput;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.DynamicEntities;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Holds the state that changes during one {@link DialogManager#respond} call, and performs the actions that change it:
 * calling the skill, running the ACDL engine and building the final reply.
 */
final class DialogTurn<E extends Exception> {

    /** The collaborators that all turns of one skill and locale share. */
    record Dependencies(
            InputInterpreter interpreter,
            DialogDirectiveHandler directiveHandler,
            PermissionConsentDialog consentDialog,
            @Nullable AcdlEngine engine,
            DialogLimits limits) {}

    private final Dependencies dependencies;
    private final DialogSkill<E> skill;
    private final ZonedDateTime now;
    private final boolean exactMatch;
    private final SkillReplyCollector collectedReplies = new SkillReplyCollector();

    /** Null if the skill has no ACDL dialogs. */
    private final @Nullable AcdlEngineTurn acdlTurn;

    private DialogMemory memory;
    private int skillCalls;

    DialogTurn(Dependencies dependencies, UnderstoodInput input, DialogSkill<E> skill) {
        this.dependencies = dependencies;
        this.skill = skill;
        this.now = input.now();
        this.exactMatch = input.isExactMatch();
        this.memory = input.memory();
        this.acdlTurn = dependencies.engine() == null
                ? null
                : new AcdlEngineTurn(dependencies.engine(), dependencies.interpreter(), input, collectedReplies);
    }

    /** Calls the skill, and returns the action that its reply asks for. */
    DialogAction callSkill(Input input) throws E, InvalidReplyException {
        int maxCalls = dependencies.limits().maxCalls();
        if (++skillCalls > maxCalls) {
            throw new InvalidReplyException(
                    ("The skill was called %d times in one turn without a question to the user (antiphon.dialogs.max-calls)."
                                    + " Do not delegate an intent whose dialogState is COMPLETED.")
                            .formatted(maxCalls));
        }
        if (acdlTurn == null || !acdlTurn.isEngineApiCall(input)) {
            return onSkillReply(input, skill.call(input));
        }
        // A failed API call does not fail the turn, because the ACDL dialog has a response for it.
        try {
            return onSkillReply(input, skill.tryCall(input));
        } catch (SkillCallFailedException e) {
            return acdlTurn.onApiCallFailed(String.valueOf(e.getMessage()), skill);
        }
    }

    DialogAction runAcdlEngine(InterpretedInput input) throws InvalidReplyException {
        return requireNonNull(acdlTurn).respond(input, skill);
    }

    /** Merges the last reply with what the skill said earlier in the turn, and updates the memory. */
    DialogManager.DialogResult finish(DialogAction.ReplyToUser last) {
        Reply reply = collectedReplies.mergeWith(last.reply());
        AcdlDialogState acdlState = acdlTurn == null ? null : acdlTurn.acdlState();
        return new DialogManager.DialogResult(
                reply,
                memory.afterReply(reply, withExactness(last.pending()), acdlState),
                acdlTurn == null ? List.of() : acdlTurn.trace());
    }

    /** Marks a new question about an inexact request. A question that only stays open, as after help, is unchanged. */
    private @Nullable PendingQuestion withExactness(@Nullable PendingQuestion pending) {
        return !exactMatch
                        && pending instanceof PendingQuestion.ExactIntentQuestion asked
                        && !asked.equals(memory.pending())
                ? new PendingQuestion.InexactIntentQuestion(asked.question(), asked.again(), asked.byModel())
                : pending;
    }

    private DialogAction onSkillReply(Input input, Reply skillReply) throws InvalidReplyException {
        updateDynamicEntities(skillReply);
        if (acdlTurn != null) {
            Optional<DialogAction> engineAction = acdlTurn.onSkillReply(input, skillReply, memory, skill);
            if (engineAction.isPresent()) {
                return engineAction.get();
            }
        }
        Reply reply = DialogDirectiveHandler.withoutDelegateRequest(skillReply);
        List<Attachment.PermissionRequest> requests = reply.all(Attachment.PermissionRequest.class);
        DialogAction next = requests.isEmpty()
                ? dependencies.directiveHandler().nextAction(input, reply, memory, now)
                : dependencies.consentDialog().start(requests.getFirst(), skill);
        collectedReplies.add(reply, next);
        return next;
    }

    private void updateDynamicEntities(Reply reply) throws InvalidReplyException {
        for (DynamicEntities update : reply.all(DynamicEntities.class)) {
            ActiveDynamicEntities entities = ActiveDynamicEntities.applyUpdate(
                    memory.entities(), update, now.toInstant(), dependencies.limits());
            memory = new DialogMemory(memory.pending(), entities, memory.offered(), memory.floor());
        }
    }
}
