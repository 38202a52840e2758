package io.antiphon.dialog.connection;

import io.antiphon.conversation.Input;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.state.TurnState;
import io.antiphon.dialog.state.TurnStateStore;
import io.antiphon.dialog.user.ProviderSideConnection;
import io.antiphon.dialog.user.consent.UserChangeRecorder;
import io.antiphon.messages.dialog.TurnSession;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Runs a turn on the provider's side of a connection, when {@link ProviderTurnClient} sends one. */
@Component
class ProviderTurnRequestHandler {

    private final TurnStateStore states;
    private final ConnectionTurnFactory connectionTurns;
    private final ConnectionRouter router;
    private final TaskOutcomeResolver outcomes;
    private final SkillResponder responder;
    private final UserChangeRecorder userChanges;

    ProviderTurnRequestHandler(
            TurnStateStore states,
            ConnectionTurnFactory connectionTurns,
            ConnectionRouter router,
            TaskOutcomeResolver outcomes,
            SkillResponder responder,
            UserChangeRecorder userChanges) {
        this.states = states;
        this.connectionTurns = connectionTurns;
        this.router = router;
        this.outcomes = outcomes;
        this.responder = responder;
        this.userChanges = userChanges;
    }

    @Handles
    TakeProviderTurn.Served serve(TakeProviderTurn request, UnitOfWork work) {
        TurnState state = states.loadFollowingLink(request.user(), work);
        boolean userIsPresent = !(request.turn().input() instanceof Input.SessionEnded);
        if (userIsPresent) {
            userChanges.announceIfNew(state.storedUser(), state.skill().manifest());
        }
        TakeProviderTurn.Served served = run(request.assignment(), request.turn(), state);
        states.save(state);
        if (userIsPresent) {
            userChanges.saveLastUse(state.storedUser(), request.turn().locale(), work);
        }
        return served;
    }

    private TakeProviderTurn.Served run(ProviderSideConnection task, Turn turn, TurnState state) {
        boolean launching =
                turn.input() instanceof Input.Event event && event.name().equals(Input.Event.TASK);
        Optional<TaskOutcome> known = outcomes.beforeTurn(task, launching, state);
        if (known.isPresent()) {
            return TakeProviderTurn.Served.withoutReply(known.get());
        }
        // The provider's conversation has the connection's id as its thread, which keeps it apart from the user's own
        // turns.
        String thread = task.connectionId();
        if (!launching) {
            return router.routeInput(turn, new TurnSession.Stored(thread, null, false), state, responder)
                    .finishAsProvider(task);
        }
        ConnectionTurn connectionTurn = connectionTurns.create(turn, thread, state, responder);
        connectionTurn.launchTask(task);
        return connectionTurn.finishAsProvider(task);
    }
}
