package io.antiphon.dialog.turn;

import io.antiphon.conversation.Input;
import io.antiphon.dialog.inspection.InspectionRecorder;
import io.antiphon.dialog.state.TurnState;
import io.antiphon.dialog.state.TurnStateStore;
import io.antiphon.dialog.user.Conversation;
import io.antiphon.dialogmanager.DialogMemory;
import io.antiphon.messages.dialog.InspectTurn;
import io.antiphon.messages.dialog.TurnInspection;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.routing.router.HandlerRouter;
import java.time.Clock;
import java.util.List;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Runs a turn like any other, and also returns its steps and the user's state before and after it, for the console. */
@Component
class InspectionRequestHandler {

    private static final int MAX_RUNNERS_UP = 3;

    private final TurnRequestHandler turns;
    private final TurnStateStore states;
    private final Clock clock;

    InspectionRequestHandler(TurnRequestHandler turns, TurnStateStore states, Clock clock) {
        this.turns = turns;
        this.states = states;
        this.clock = clock;
    }

    @Handles
    InspectTurn.Inspected inspect(InspectTurn request, UnitOfWork work) {
        var recorder = new InspectionRecorder(clock);
        TurnState state = states.load(request.turn(), work, recorder);
        TurnInspection.Snapshot before = snapshot(state);
        DialogMemory memory =
                state.unexpiredConversation().map(Conversation::dialog).orElse(DialogMemory.EMPTY);

        TurnResult result = turns.run(request.turn(), state);

        double millis = recorder.millisSoFar();
        List<TurnInspection.RunnerUp> runnersUp =
                runnersUp(request.turn().turn().input(), memory, result, state);
        return new InspectTurn.Inspected(
                result, new TurnInspection(runnersUp, before, snapshot(state), recorder.steps(), millis));
    }

    private static List<TurnInspection.RunnerUp> runnersUp(
            Input input, DialogMemory memory, TurnResult result, TurnState state) {
        TurnResult.Understood understood = result.understood();
        // During a connection, the words were understood by another skill's model.
        boolean inConnection =
                state.storedUser().conversation().map(Conversation::connection).isPresent();
        if (!(input instanceof Input.Text text) || understood == null || inConnection) {
            return List.of();
        }
        return state.skill().dialogs(result.locale()).candidates(text, memory, state.now()).stream()
                .filter(candidate -> !understood.intent().is(candidate.intent()))
                .limit(MAX_RUNNERS_UP)
                .map(candidate -> new TurnInspection.RunnerUp(candidate.intent(), candidate.score()))
                .toList();
    }

    private static TurnInspection.Snapshot snapshot(TurnState state) {
        ObjectNode userData = state.skillChanges().userData().deepCopy();
        return state.unexpiredConversation()
                .map(open -> new TurnInspection.Snapshot(
                        HandlerRouter.stateIn(open.attributes()).orElse(null),
                        open.attributes().deepCopy(),
                        JsonMapper.shared().valueToTree(open.dialog()),
                        userData))
                .orElseGet(() -> new TurnInspection.Snapshot(null, null, null, userData));
    }
}
