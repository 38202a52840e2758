package io.antiphon.dialog.connection;

import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.state.TurnLocaleResolver;
import io.antiphon.dialog.state.TurnState;
import io.antiphon.dialog.user.Conversation;
import io.antiphon.messages.dialog.ChannelRecognition;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.dialog.TurnSession;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Decides which skill gets a turn. Usually that is the skill that the user addressed. While that skill is waiting for a
 * task, the turn goes to the task's provider instead. If a reply asks for a task, this step starts the connection.
 */
@Component
public class ConnectionRouter {

    /** The thread of a task that was started in the background. The user's next turn on any channel continues it. */
    static final String ANY_THREAD = "*";

    private final ConnectionTurnFactory connectionTurns;
    private final ConversationCloser closer;

    ConnectionRouter(ConnectionTurnFactory connectionTurns, ConversationCloser closer) {
        this.connectionTurns = connectionTurns;
        this.closer = closer;
    }

    public TurnResult route(Turn turn, TurnSession.Stored session, TurnState state, SkillResponder responder) {
        if (state.conversation().filter(ConnectionRouter::isPartOfConnection).isPresent()) {
            return routeInput(turn, session, state, responder).finish();
        }
        TurnResult result = responder.respond(turn, session, state);
        if (!ConnectionTurn.hasConnectionDirective(result.reply())) {
            return result;
        }
        ConnectionTurn connectionTurn = connectionTurns.create(turn, session.thread(), state, responder);
        connectionTurn.handleSkillResult(result);
        return connectionTurn.finish();
    }

    /** Gives the turn's input to whoever is waiting for it: the provider, the platform's question or the skill itself. */
    ConnectionTurn routeInput(Turn turn, TurnSession.Stored session, TurnState state, SkillResponder responder) {
        String thread = session.thread();
        Conversation background = moveBackgroundTaskToThread(turn, thread, state);
        if (background != null && background.reprompt() != null && turn.input() instanceof Input.Launch) {
            // The user has only opened their chat, and now sees what the task last said.
            ConnectionTurn repetition =
                    connectionTurns.create(turn.withLocale(background.locale()), thread, state, responder);
            repetition.repeat(background.reprompt());
            return repetition;
        }

        boolean leavesConversation = turn.input() instanceof Input.Launch || turn.input() instanceof Input.SessionEnded;
        Conversation open =
                leavesConversation ? null : state.openConversation(thread).orElse(null);
        if (open != null && open.connection() != null) {
            return routeToConnection(open, turn, session, state, responder);
        }
        if (open == null && !(isNotice(turn.input()) && state.hasConversationOutside(thread))) {
            closer.abandonConnections(state);
        }
        ConnectionTurn connectionTurn = connectionTurns.create(turn, thread, state, responder);
        connectionTurn.continueWithSkill(open == null ? null : open.assignedTask(), session);
        return connectionTurn;
    }

    private ConnectionTurn routeToConnection(
            Conversation open, Turn turn, TurnSession.Stored session, TurnState state, SkillResponder responder) {
        Turn localized = turn.withLocale(TurnLocaleResolver.forTurn(turn, Optional.of(open), state));
        ConnectionTurn connectionTurn = connectionTurns.create(localized, session.thread(), state, responder);
        if (isBackgroundEvent(turn.input())) {
            // The event does not answer the platform's question. It is not forwarded either, because the provider
            // would wrongly trust it as an event from the platform.
            connectionTurn.ignoreInput(open);
        } else {
            connectionTurn.continueConnection(open, wordsOrInput(turn, session.recognition()), session);
        }
        return connectionTurn;
    }

    /** Returns the conversation of a task that was started in the background, if this turn now continues it. */
    private static @Nullable Conversation moveBackgroundTaskToThread(
            Turn turn, @Nullable String thread, TurnState state) {
        Conversation waiting = state.openConversation(ANY_THREAD).orElse(null);
        if (waiting == null || isBackgroundEvent(turn.input())) {
            return null;
        }
        state.setConversation(waiting.change(next -> {
            next.channel = turn.channel();
            next.thread = thread;
            next.device = turn.device();
        }));
        return waiting;
    }

    /** An intent that the channel recognized belongs to the requester's model, so the provider gets the words instead. */
    private static Input wordsOrInput(Turn turn, @Nullable ChannelRecognition recognition) {
        return recognition == null || recognition.words().isBlank()
                ? turn.input()
                : new Input.Text(recognition.words());
    }

    private static boolean isPartOfConnection(Conversation conversation) {
        return conversation.connection() != null
                || conversation.assignedTask() != null
                || ANY_THREAD.equals(conversation.thread());
    }

    /** Whether the input is an event that the user did not cause. Silence and a tap on a list come from the user. */
    private static boolean isBackgroundEvent(Input input) {
        return input instanceof Input.Event event
                && !List.of(Input.Event.NO_INPUT, Choices.SELECTED).contains(event.name());
    }

    /** A session end or a chat client's event must not interrupt a connection that is running in another thread. */
    private static boolean isNotice(Input input) {
        return input instanceof Input.SessionEnded
                || (input instanceof Input.Event event && event.name().startsWith(Input.Event.OF_A_CHANNEL));
    }
}
