package io.antiphon.dialog.turn;

import io.antiphon.conversation.Input;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.connection.ConnectionRouter;
import io.antiphon.dialog.connection.SkillResponder;
import io.antiphon.dialog.inspection.TurnRecorder;
import io.antiphon.dialog.state.TurnState;
import io.antiphon.dialog.state.TurnStateStore;
import io.antiphon.messages.dialog.TakeTurn;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.dialog.TurnSession;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import java.util.Optional;
import org.springframework.stereotype.Component;

/**
 * Runs one turn, from the gateway's request to the result that the gateway renders. No transaction is open while the skill
 * runs. The messaging library commits what the turn has saved when {@link #takeTurn} returns, and sends the result after
 * that. If another request has changed the same user's data meanwhile, the library runs the whole turn again.
 */
@Component
class TurnRequestHandler implements SkillResponder {

    private final TurnStateStore states;
    private final TurnPreparer preparer;
    private final ConnectionRouter connections;
    private final ChannelSessionRunner channelSessions;
    private final TurnInterpreter interpreter;
    private final PlatformCommandResponder platformCommands;
    private final DialogRunner dialogs;
    private final ReplyDecorator decorator;

    TurnRequestHandler(
            TurnStateStore states,
            TurnPreparer preparer,
            ConnectionRouter connections,
            ChannelSessionRunner channelSessions,
            TurnInterpreter interpreter,
            PlatformCommandResponder platformCommands,
            DialogRunner dialogs,
            ReplyDecorator decorator) {
        this.states = states;
        this.preparer = preparer;
        this.connections = connections;
        this.channelSessions = channelSessions;
        this.interpreter = interpreter;
        this.platformCommands = platformCommands;
        this.dialogs = dialogs;
        this.decorator = decorator;
    }

    @Handles
    TurnResult takeTurn(TakeTurn request, UnitOfWork work) {
        return run(request, states.load(request, work, TurnRecorder.NONE));
    }

    TurnResult run(TakeTurn request, TurnState state) {
        Turn turn = preparer.prepare(request, state);
        // The router calls respond(), below, unless another skill must get the turn.
        TurnResult result = request.session() instanceof TurnSession.Stored session
                ? connections.route(turn, session, state, this)
                : channelSessions.respond(turn, request.session(), state);
        states.save(state, turn, result);
        return result;
    }

    /**
     * The steps that produce the skill's reply. {@link ConnectionRouter} calls this once in an ordinary turn. It skips this
     * while the user is in another skill's task, and calls it again if the skill resumes after a task in the same turn.
     */
    @Override
    public TurnResult respond(Turn turn, TurnSession.Stored session, TurnState state) {
        if (isChannelEventInOtherThread(turn, session, state)) {
            return channelSessions.respondOutsideConversation(turn, state);
        }
        InterpretedTurn interpreted = interpreter.interpret(turn, session, state);
        Optional<TurnResult> command = platformCommands.answer(interpreted, state);
        if (command.isPresent()) {
            return command.get();
        }
        TurnResult result = dialogs.respond(interpreted, state);
        return decorator.decorate(result, interpreted, state);
    }

    /** An event that a chat client sends by itself must not end the conversation that the user has in another thread. */
    private static boolean isChannelEventInOtherThread(Turn turn, TurnSession.Stored session, TurnState state) {
        return turn.input() instanceof Input.Event event
                && event.name().startsWith(Input.Event.OF_A_CHANNEL)
                && state.hasConversationOutside(session.thread());
    }
}
