package io.antiphon.dialog.skillcall;

import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.backend.SkillBackend;
import io.antiphon.dialog.backend.SkillFailedException;
import io.antiphon.dialog.state.TurnState;
import io.antiphon.dialog.user.Conversation;
import io.antiphon.messages.dialog.TurnSession;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Tells a skill about something that has happened, such as an error or the end of a conversation. The user does not hear
 * the skill's answer, and the turn goes on even if the skill fails.
 */
@Component
public class SkillNotifier {

    /** This timeout is short, because the user waits for the apology while the error is reported. */
    private static final Duration ERROR_REPORT_TIMEOUT = Duration.ofMillis(500);

    private final SkillInvoker invoker;

    SkillNotifier(SkillInvoker invoker) {
        this.invoker = invoker;
    }

    /**
     * Logs a failure that ends the turn with an apology, and reports it to the skill as Alexa does. Nothing that the skill
     * stores in response is kept, so that a failed turn changes nothing.
     */
    public void reportFailure(
            SkillFailedException failure, Turn turn, TurnSession.@Nullable Carried session, TurnState state) {
        SkillFailureLog.warn(state.skill().ref(), ", so its user gets an apology", failure);
        Duration timeout = Collections.min(List.of(ERROR_REPORT_TIMEOUT, state.timeLeft()));
        if (session == null || turn.input() instanceof Input.SessionEnded || !timeout.isPositive()) {
            return;
        }
        try {
            invoker.callAndDiscard(
                    turn.withInput(new Input.SessionEnded(Input.SessionEnded.Reason.ERROR, failure.error())),
                    new TurnSession.Carried(session.id(), false, session.attributes()),
                    timeout,
                    state);
        } catch (SkillFailedException e) {
            SkillFailureLog.debug("The skill failed again when it was told about its failure.", e);
        }
    }

    /** Logs the failure of a call that an ACDL dialog can recover from. The conversation goes on, so the skill is not told. */
    public void logRecoverableFailure(SkillFailedException failure, TurnState state) {
        SkillFailureLog.warn(state.skill().ref(), " in a call from its ACDL dialogs, which continue", failure);
    }

    /** Tells the skill that a conversation has ended. What the skill stores is kept, because many skills save only then. */
    public void sendSessionEnded(Conversation conversation, Input.SessionEnded.Reason reason, TurnState state) {
        if (conversation.newToSkill()) {
            return;
        }
        Turn turn = conversation.createTurn(state.user().userId(), new Input.SessionEnded(reason, null));
        try {
            // Half of the time is left for the turn that may follow.
            invoker.call(turn, conversation.toSession(), state.timeLeft().dividedBy(2), state);
        } catch (SkillFailedException e) {
            SkillFailureLog.warn(state.skill().ref(), " at the end of a conversation, which ends anyway", e);
        }
    }

    /** Sends the skill an event that belongs to no conversation. */
    public void sendEvent(Turn event, TurnState state) {
        try {
            invoker.call(event, null, state.timeLeft().dividedBy(2), state);
        } catch (SkillFailedException e) {
            SkillFailureLog.debug("The skill failed to handle an event.", e);
        }
    }

    /** Sends an event in a conversation that the user has left. Returns the conversation, unless the skill has ended it. */
    public Optional<Conversation> sendEventInConversation(Conversation conversation, Input event, TurnState state) {
        Turn turn = conversation.createTurn(state.user().userId(), event);
        try {
            SkillBackend.Answer answer = invoker.call(
                    turn, conversation.toSession(), state.timeLeft().dividedBy(3), state);
            return answer.reply().next() == Reply.Next.END
                    ? Optional.empty()
                    : Optional.of(conversation.change(next -> next.attributes = answer.attributes()));
        } catch (SkillFailedException e) {
            SkillFailureLog.debug("The skill failed to handle an event after its user had left.", e);
            return Optional.of(conversation);
        }
    }
}
