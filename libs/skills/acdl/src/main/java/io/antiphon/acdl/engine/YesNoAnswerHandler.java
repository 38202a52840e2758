package io.antiphon.acdl.engine;

import io.antiphon.acdl.engine.ReachableStepFinder.Route;
import io.antiphon.acdl.engine.ReachableStepFinder.Traversal;
import io.antiphon.acdl.program.AcdlResponse.Role;
import io.antiphon.acdl.program.ActionParameter;
import io.antiphon.acdl.program.ProgramStep;
import io.antiphon.acdl.program.ProgramStep.Say.NextAct;
import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.SlotValue;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Handles an answer that has no slot values, such as the yes or no to a confirmation or to an offer. */
final class YesNoAnswerHandler {

    private final StepRunner runner;
    private final LocalizedProgram program;
    private final ConversationPosition position;
    private final ConversationValues conversationValues;

    YesNoAnswerHandler(StepRunner runner) {
        this.runner = runner;
        this.program = runner.program();
        this.position = runner.position();
        this.conversationValues = runner.conversationValues();
    }

    void handle(Confirmation verdict) {
        if (position.waiting == ConversationPosition.Waiting.CONFIRMATION && verdict == Confirmation.CONFIRMED) {
            runner.replyBuilder().addHeard("Affirm", "The user confirms.");
            conversationValues.confirmed.addAll(
                    position.asked.isEmpty()
                            ? List.of(ConversationValues.wholeAction(runner.actionOfQuestion()))
                            : position.asked);
            runner.runFrom(position.stretch);
        } else if (position.waiting == ConversationPosition.Waiting.CONFIRMATION && verdict == Confirmation.DENIED) {
            handleDenial();
        } else if (position.hasQuestion()) {
            if (verdict == Confirmation.DENIED) {
                position.asked.stream()
                        .filter(parameter -> program.shape(parameter).optional())
                        .forEach(conversationValues.declined::add);
            }
            runner.runFrom(position.stretch);
        } else {
            handleWithoutQuestion(verdict);
        }
    }

    /**
     * If the step leads to the action that was just offered, gives that action the offer's carried-over arguments, and
     * clears the arguments that the offer asks for.
     */
    void applyOfferIfAccepted(int step) {
        program.lastSay(position)
                .filter(say ->
                        program.lookahead().nextCall(step + 1, say.offered()).isPresent())
                .ifPresent(this::carryOverOffer);
    }

    private void carryOverOffer(ProgramStep.Say offer) {
        offer.prompt().parameters().stream()
                .filter(parameter -> !conversationValues.isAnswered(parameter))
                .forEach(conversationValues::forget);
        offer.carried().forEach((parameter, term) -> {
            TermEvaluator evaluator = runner.evaluator();
            JsonNode value = evaluator.evaluate(term);
            List<SlotValue> slotValues = ApiCallHandler.slotValues(value);
            if (!slotValues.isEmpty()
                    && conversationValues.mentionForNextCall(parameter).isEmpty()) {
                evaluator.assign(
                        parameter,
                        evaluator
                                .mentionOf(value)
                                .map(ConversationValues.Mention::values)
                                .orElse(slotValues));
            }
        });
    }

    private void handleDenial() {
        runner.replyBuilder().addHeard("Deny", "The user does not confirm.");
        conversationValues.recordDenial();
        List<ActionParameter> asked = position.asked;
        asked.forEach(conversationValues::reject);
        Optional<Route> written = Stream.concat(
                        Stream.of(position.at), program.lookahead().equivalentSteps(position.at).stream())
                .flatMap(equivalent -> runner.routes().from(equivalent + 1, Traversal.TRUE_CONDITIONS).stream())
                .filter(route -> program.lookahead().expectedConfirmation(route.step()) == Confirmation.DENIED
                        && acceptsPlainNo(route))
                .findFirst();
        if (written.isPresent()) {
            runner.enterRoute(written.get());
        } else if (asked.isEmpty()) {
            position.at = ConversationPosition.NOWHERE;
            runner.askForMore("The action is not called. The user can still change a value.");
        } else if (!runner.elicitor().askFor(asked, List.of(), position.at)) {
            runner.runFrom(position.stretch);
        }
    }

    /**
     * Returns whether the step accepts a "no" without values. An event whose utterances all have a slot is meant for a
     * "no" that brings a value.
     */
    private boolean acceptsPlainNo(Route route) {
        return program.expect(route.step()).event().samples(program.locale()).stream()
                        .anyMatch(sample -> sample.slots().isEmpty())
                || program.expect(route.step()).event().fields().isEmpty();
    }

    /** Handles a yes or no when no question is open, such as the answer to an offer. */
    void handleWithoutQuestion(Confirmation verdict) {
        boolean yes = verdict == Confirmation.CONFIRMED;
        runner.replyBuilder().addHeard(yes ? "Affirm" : "Deny", yes ? "The user says yes." : "The user says no.");
        Optional<Route> written = runner.routes().nextExpectations().stream()
                .filter(route -> program.lookahead().expectedConfirmation(route.step()) == verdict)
                .findFirst();
        NextAct nextAct = program.lastSay(position).map(ProgramStep.Say::then).orElse(NextAct.NOTHING);
        if (written.isPresent()) {
            applyOfferIfAccepted(written.get().step());
            runner.enterRoute(written.get());
        } else if (yes && nextAct == NextAct.OFFER) {
            acceptOffer(program.lastSay(position).orElseThrow());
        } else if (yes && nextAct == NextAct.REQ_ALT) {
            askForAlternatives(program.lastSay(position).orElseThrow().prompt().parameters());
        } else if (!yes && (nextAct == NextAct.REQ_MORE || position.askedForMore)) {
            new UserActHandler(runner).handleRemark(UserAct.Remark.STOP);
        } else if (yes && (nextAct == NextAct.REQ_MORE || position.askedForMore)) {
            runner.replyBuilder()
                    .ask(
                            runner.replyBuilder().say(Role.PROVIDE_HELP, "The user wants more, and has not said what."),
                            false);
        } else {
            runner.askForMore("No sample continues with this answer.");
        }
    }

    /**
     * Accepts an offer when no sample expects a yes here. The yes is treated as the request that leads to the offered
     * action.
     */
    private void acceptOffer(ProgramStep.Say offer) {
        ReachableStepFinder routes = runner.routes();
        IntPredicate leadsToIt =
                first -> program.lookahead().nextCall(first, offer.offered()).isPresent();
        Optional<Route> request = Stream.concat(routes.nextExpectations().stream(), routes.sampleStarts().stream())
                .filter(route -> program.lookahead().expectedConfirmation(route.step()) != Confirmation.DENIED
                        && leadsToIt.test(route.step() + 1))
                .findFirst();
        carryOverOffer(offer);
        if (routes.from(position.at, Traversal.TRUE_CONDITIONS).stream()
                .anyMatch(route -> !routes.expects(route) && leadsToIt.test(route.step()))) {
            runner.runFrom(position.at);
        } else if (request.isPresent()) {
            if (routes.sampleStarts().contains(request.get())) {
                conversationValues.renumberCalls(Map.of());
            }
            runner.enterRoute(request.get());
        } else {
            runner.askForMore("No sample calls %s, which was offered.".formatted(offer.offered()));
        }
    }

    /** Undoes the last call that used these parameters, and asks for other values. */
    private void askForAlternatives(List<ActionParameter> parameters) {
        parameters.forEach(conversationValues::reject);
        Optional<ConversationValues.CompletedCall> call = parameters.stream()
                .flatMap(parameter -> conversationValues.latestCall(parameter.owner()).stream())
                .findFirst();
        call.ifPresent(conversationValues::undoCallsFrom);
        call.ifPresent(completedCall -> position.stretch = completedCall.stretch());
        if (call.isEmpty() || !runner.elicitor().askFor(parameters, List.of(), position.stretch)) {
            runner.askForMore("There is no call to make with other values.");
        }
    }
}
