package io.antiphon.dialog.connection;

import io.antiphon.conversation.Turn;
import io.antiphon.dialog.state.TurnState;
import io.antiphon.dialog.user.Conversation;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.dialog.TurnSession;
import org.springframework.stereotype.Component;

/**
 * Decides which skill gets a turn. Usually that is the skill that the user addressed. While that skill is waiting for a
 * task, the turn goes to the task's provider instead. If a reply asks for a task, this step starts the connection.
 */
@Component
public class ConnectionRouter {

    private final ConnectionTurnFactory connectionTurns;

    ConnectionRouter(ConnectionTurnFactory connectionTurns) {
        this.connectionTurns = connectionTurns;
    }

    public TurnResult route(Turn turn, TurnSession.Stored session, TurnState state, SkillResponder responder) {
        if (state.conversation().filter(ConnectionRouter::isPartOfConnection).isPresent()) {
            ConnectionTurn connectionTurn = connectionTurns.create(turn, session.thread(), state, responder);
            connectionTurn.routeInput(session);
            return connectionTurn.finish();
        }
        TurnResult result = responder.respond(turn, session, state);
        if (!ConnectionTurn.hasConnectionDirective(result.reply())) {
            return result;
        }
        ConnectionTurn connectionTurn = connectionTurns.create(turn, session.thread(), state, responder);
        connectionTurn.handleSkillResult(result);
        return connectionTurn.finish();
    }

    private static boolean isPartOfConnection(Conversation conversation) {
        return conversation.connection() != null
                || conversation.assignedTask() != null
                || ConnectionTurn.ANY_THREAD.equals(conversation.thread());
    }
}
