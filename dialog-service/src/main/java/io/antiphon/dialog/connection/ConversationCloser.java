package io.antiphon.dialog.connection;

import io.antiphon.conversation.Input;
import io.antiphon.dialog.skillcall.SkillNotifier;
import io.antiphon.dialog.state.TurnState;
import io.antiphon.dialog.user.Conversation;
import io.antiphon.dialog.user.ProviderSideConnection;
import io.antiphon.dialog.user.RequesterSideConnection;
import io.antiphon.messages.dialog.ConnectionStateChanged.State;
import io.antiphon.messages.tasks.TaskCompletion;
import org.springframework.stereotype.Component;

/** Closes a conversation that its user has left, and tells every skill that took part in it. */
@Component
public class ConversationCloser {

    private static final TaskCompletion USER_LEFT = TaskCompletion.of(500, "The user left before the task was done.");
    private static final TaskCompletion NOT_ANSWERED = TaskCompletion.of(204, "The user did not answer.");

    private final ProviderTurnClient providers;
    private final SkillNotifier notifier;

    ConversationCloser(ProviderTurnClient providers, SkillNotifier notifier) {
        this.providers = providers;
        this.notifier = notifier;
    }

    /** Ends the user's conversation, if they have one, and any connection in it. The user hears nothing. */
    public void close(Input.SessionEnded.Reason reason, TurnState state) {
        abandonConnections(state);
        state.conversation().ifPresent(conversation -> notifier.sendSessionEnded(conversation, reason, state));
        state.removeConversation();
    }

    /** Ends only the connections in the user's conversation. A requester still resumes, but the user does not hear it. */
    void abandonConnections(TurnState state) {
        Conversation conversation = state.conversation().orElse(null);
        if (conversation == null) {
            return;
        }
        ProviderSideConnection task = conversation.assignedTask();
        if (task != null && task.connectionToSelf() != null) {
            ConnectionStatePublisher.record(task.connectionToSelf(), State.ABANDONED, USER_LEFT, state);
        }
        if (conversation.connection() != null) {
            abandon(conversation.connection(), conversation, state);
        }
    }

    private void abandon(RequesterSideConnection connection, Conversation conversation, TurnState state) {
        boolean providerStarted = connection.hasStarted();
        if (providerStarted) {
            providers.sendSessionEnded(connection, conversation, state);
        }
        TaskCompletion completion = providerStarted ? USER_LEFT : NOT_ANSWERED;
        ConnectionStatePublisher.record(connection, State.ABANDONED, completion, state);
        state.removeConversation();

        RequesterSideConnection.Requester requester = connection.requester();
        if (requester == null) {
            return;
        }
        if (requester.resumes()) {
            Conversation resumed = conversation.change(next -> {
                next.connection = null;
                next.assignedTask = null;
            });
            state.requestIds().fixNext(connection.id());
            notifier.sendEventInConversation(resumed, completion.toSessionResumedEvent(requester.token()), state)
                    .ifPresent(state::setConversation);
        } else {
            Input error = completion.toExceptionEvent(false, requester.requestId());
            notifier.sendEvent(conversation.createTurn(state.user().userId(), error), state);
        }
    }
}
