package io.antiphon.dialog.turn;

import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.backend.SkillBackend;
import io.antiphon.dialog.backend.SkillFailedException;
import io.antiphon.dialog.skillcall.SkillInvoker;
import io.antiphon.dialog.skillcall.SkillNotifier;
import io.antiphon.dialog.state.TurnState;
import io.antiphon.dialog.user.Conversation;
import io.antiphon.dialog.user.consent.PermissionGranter;
import io.antiphon.dialogmanager.DialogManager;
import io.antiphon.dialogmanager.DialogMemory;
import io.antiphon.dialogmanager.DialogSkill;
import io.antiphon.dialogmanager.InvalidReplyException;
import io.antiphon.dialogmanager.SkillCallFailedException;
import io.antiphon.dialogmanager.UnderstoodInput;
import io.antiphon.messages.dialog.TurnSession;
import io.antiphon.messages.tasks.StartConnectionDirective;
import io.antiphon.messages.tasks.TaskCompletion;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;

/**
 * The skill as the dialog manager sees it during one turn. The dialog manager may call the skill several times, and each
 * call gets the session attributes that the previous call returned.
 */
final class SkillSession implements DialogSkill<SkillFailedException> {

    private final Turn turn;
    private final TurnState state;
    private final SkillInvoker invoker;
    private final SkillNotifier notifier;
    private final PermissionGranter permissions;
    private TurnSession.Carried session;
    private @Nullable Speech reprompt;

    SkillSession(
            Turn turn,
            Optional<Conversation> continued,
            TurnState state,
            SkillInvoker invoker,
            SkillNotifier notifier,
            PermissionGranter permissions) {
        this.turn = turn;
        this.state = state;
        this.invoker = invoker;
        this.notifier = notifier;
        this.permissions = permissions;
        this.session = continued.map(Conversation::toSession).orElseGet(SkillSession::newSession);
        this.reprompt = continued.map(Conversation::reprompt).orElse(null);
    }

    static TurnSession.Carried newSession() {
        return new TurnSession.Carried(Conversation.newId(), true, JsonNodeFactory.instance.objectNode());
    }

    String id() {
        return session.id();
    }

    /** Runs the dialog manager. If any call to the skill fails, what the earlier calls of this turn stored is undone too. */
    DialogManager.DialogResult runDialog(UnderstoodInput understood) throws SkillFailedException {
        TurnState.SkillChanges changesBefore = state.skillChanges();
        TurnSession.Carried sessionBefore = session;
        state.setExactMatch(understood.isExactMatch());
        try {
            return state.skill().dialogs(turn.locale()).respond(understood, this);
        } catch (InvalidReplyException e) {
            state.setSkillChanges(changesBefore);
            var failure = SkillFailedException.invalid(String.valueOf(e.getMessage()));
            notifier.reportFailure(failure, turn, sessionBefore, state);
            throw failure;
        } catch (SkillFailedException e) {
            state.setSkillChanges(changesBefore);
            throw e;
        }
    }

    Conversation toConversation(@Nullable String thread, DialogMemory memory, Instant expiresAt) {
        return new Conversation(
                session.id(),
                turn.channel(),
                thread,
                turn.locale(),
                turn.device(),
                session.attributes(),
                session.isNew(),
                memory,
                reprompt,
                expiresAt,
                null,
                null);
    }

    @Override
    public Reply call(Input input) throws SkillFailedException {
        if (!state.skill().isRemote()) {
            return callSkill(input);
        }
        // Alexa's format has no request for the two events below, and a skill's SDK may reject a request of an unknown
        // type.
        Reply reply = switch (input) {
            case Input.Event event when event.name().equals(Input.Event.NO_INPUT) -> answerSilence();
            case Input.Event event when event.name().startsWith(Input.Event.OF_A_CHANNEL) -> Reply.silence();
            default -> callSkill(input);
        };
        if (reply.speech() != null) {
            reprompt = reply.reprompt();
        }
        return reply;
    }

    @Override
    public Reply tryCall(Input input) throws SkillCallFailedException {
        try {
            return accept(invoke(input, failure -> notifier.logRecoverableFailure(failure, state)));
        } catch (SkillFailedException e) {
            throw new SkillCallFailedException(e.error().message(), e);
        }
    }

    @Override
    public Optional<Speech> reprompt() {
        return Optional.ofNullable(reprompt);
    }

    @Override
    public void endUnanswered() {
        notifier.sendSessionEnded(
                toConversation(null, DialogMemory.EMPTY, Instant.EPOCH), Input.SessionEnded.Reason.IDLE, state);
    }

    @Override
    public boolean mayAskFor(String permission) {
        return PermissionGranter.exists(permission, state.skill().manifest());
    }

    @Override
    public boolean isGranted(String permission) {
        return state.permissions().contains(permission);
    }

    @Override
    public void grant(List<String> scopes) {
        permissions.grant(state.storedUser(), state.skill().manifest(), scopes);
        state.addPermissions(scopes);
    }

    /** Like Alexa, says the reprompt after the first silence, and ends the session after the second. */
    private Reply answerSilence() {
        if (reprompt != null) {
            return Reply.ask(reprompt);
        }
        endUnanswered();
        return Reply.silence().withNext(Reply.Next.END);
    }

    private Reply callSkill(Input input) throws SkillFailedException {
        return accept(invoke(input, failure -> notifier.reportFailure(failure, turn.withInput(input), session, state)));
    }

    private SkillBackend.Answer invoke(Input input, Consumer<SkillFailedException> onFailure)
            throws SkillFailedException {
        try {
            return invoker.call(turn.withInput(input), session, state);
        } catch (SkillFailedException e) {
            onFailure.accept(e);
            throw e;
        }
    }

    /** Checks any connection directive in the answer, and keeps the session attributes for the next call. */
    private Reply accept(SkillBackend.Answer answer) throws SkillFailedException {
        Optional<String> error = StartConnectionDirective.findError(answer.reply());
        if (error.isPresent()) {
            if (StartConnectionDirective.findIn(answer.reply())
                    .filter(directive -> !directive.resumes())
                    .isPresent()) {
                Input event = TaskCompletion.of(400, error.get())
                        .toExceptionEvent(true, state.requestIds().last());
                notifier.sendEvent(turn.withInput(event), state);
            }
            var failure = SkillFailedException.invalid(error.get());
            notifier.reportFailure(failure, turn, session, state);
            throw failure;
        }
        session = new TurnSession.Carried(session.id(), false, answer.attributes());
        return answer.reply();
    }
}
