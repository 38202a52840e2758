package io.antiphon.dialog.turn;

import io.antiphon.conversation.Input;
import io.antiphon.dialog.inspection.InspectionRecorder;
import io.antiphon.dialog.user.Conversation;
import io.antiphon.dialogmanager.DialogMemory;
import io.antiphon.messages.dialog.InspectTurn;
import io.antiphon.messages.dialog.TurnInspection;
import io.antiphon.messages.dialog.TurnInspection.RunnerUp;
import io.antiphon.messages.dialog.TurnInspection.Snapshot;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.routing.router.HandlerRouter;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Takes a turn as any other is taken, and notes how it goes. */
@Component
class Inspections {
    private static final int RUNNERS_UP = 3;

    private final TurnRequests turns;
    private final Exchanges exchanges;

    Inspections(TurnRequests turns, Exchanges exchanges) {
        this.turns = turns;
        this.exchanges = exchanges;
    }

    @Handles
    InspectTurn.Inspected inspect(InspectTurn request, UnitOfWork work) {
        var inspectionRecorder = new InspectionRecorder(exchanges.clock());
        Exchange exchange = exchanges.begin(request.user(), request.turn().origin(), work);
        exchange.showTo(inspectionRecorder);
        Snapshot before = snapshot(exchange);
        DialogMemory memory = open(exchange).map(Conversation::dialog).orElse(DialogMemory.EMPTY);
        TurnResult result = turns.take(request.turn(), exchange, work);
        double millis = inspectionRecorder.millisSoFar();
        return new InspectTurn.Inspected(
                result,
                new TurnInspection(
                        runnersUp(request.turn().turn().input(), memory, result, exchange),
                        before,
                        snapshot(exchange),
                        inspectionRecorder.steps(),
                        millis));
    }

    /** In a connection the words were another skill's to understand. */
    private static List<RunnerUp> runnersUp(Input input, DialogMemory memory, TurnResult result, Exchange exchange) {
        TurnResult.Understood understood = result.understood();
        if (!(input instanceof Input.Text text)
                || understood == null
                || exchange.state().conversation().map(Conversation::handover).isPresent()) {
            return List.of();
        }
        return exchange.skill().dialogs(result.locale()).candidates(text, memory, exchange.now()).stream()
                .filter(candidate -> !understood.intent().is(candidate.intent()))
                .limit(RUNNERS_UP)
                .map(candidate -> new RunnerUp(candidate.intent(), candidate.score()))
                .toList();
    }

    private Snapshot snapshot(Exchange exchange) {
        return open(exchange)
                .map(open -> new Snapshot(
                        HandlerRouter.stateIn(open.attributes()).orElse(null),
                        open.attributes().deepCopy(),
                        JsonMapper.shared().valueToTree(open.dialog()),
                        exchange.userData().deepCopy()))
                .orElseGet(
                        () -> new Snapshot(null, null, null, exchange.userData().deepCopy()));
    }

    private Optional<Conversation> open(Exchange exchange) {
        return exchange.conversation()
                .filter(stored -> !stored.isExpired(exchanges.platformClock().now()));
    }
}
