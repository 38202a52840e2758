package io.antiphon.acdl.engine;

import io.antiphon.acdl.engine.ReachableStepFinder.Route;
import io.antiphon.acdl.engine.ReachableStepFinder.Traversal;
import io.antiphon.acdl.program.AcdlResponse.Role;
import io.antiphon.acdl.program.ActionParameter;
import io.antiphon.acdl.program.ProgramStep;
import io.antiphon.acdl.program.ProgramStep.Say.NextAct;
import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.Decision;
import io.antiphon.conversation.SlotValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * Handles a user's answer: a yes, a no, or slot values. New values may correct the arguments of an API call that has
 * already been made.
 */
final class UserAnswerHandler {

    private final StepRunner runner;
    private final LocalizedProgram program;
    private final ConversationPosition position;
    private final ConversationValues facts;

    UserAnswerHandler(StepRunner runner) {
        this.runner = runner;
        this.program = runner.program();
        this.position = runner.position();
        this.facts = runner.facts();
    }

    void handle(UserAct.Answer answer) {
        if (!answer.values().isEmpty()) {
            handleValues(answer);
        } else if (position.waiting == ConversationPosition.Waiting.CONFIRMATION
                && answer.verdict() == Confirmation.CONFIRMED) {
            addDecision("Affirm", "The user confirms.");
            facts.confirmed.addAll(
                    position.asked.isEmpty()
                            ? List.of(ConversationValues.wholeAction(actionOfQuestion()))
                            : position.asked);
            runner.runFrom(position.stretch);
        } else if (position.waiting == ConversationPosition.Waiting.CONFIRMATION
                && answer.verdict() == Confirmation.DENIED) {
            handleDenial();
        } else if (position.hasQuestion()) {
            if (answer.verdict() == Confirmation.DENIED) {
                position.asked.stream()
                        .filter(parameter -> program.shape(parameter).optional())
                        .forEach(facts.declined::add);
            }
            runner.runFrom(position.stretch);
        } else {
            handleYesOrNo(answer.verdict());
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
                .filter(parameter -> !facts.isAnswered(parameter))
                .forEach(facts::forget);
        offer.carried().forEach((parameter, term) -> {
            TermEvaluator evaluator = runner.evaluator();
            JsonNode value = evaluator.evaluate(term);
            List<SlotValue> slotValues = ApiCallHandler.slotValues(value);
            if (!slotValues.isEmpty() && facts.mentionForNextCall(parameter).isEmpty()) {
                evaluator.assign(
                        parameter,
                        evaluator
                                .mentionOf(value)
                                .map(ConversationValues.Mention::values)
                                .orElse(slotValues));
            }
        });
    }

    /**
     * Handles an answer with slot values. The values answer the open question, accept an offer, continue a sample that
     * expects them, or correct an earlier call, in that order.
     */
    private void handleValues(UserAct.Answer answer) {
        Set<ActionParameter> given =
                answer.values().keySet().stream().flatMap(List::stream).collect(Collectors.toSet());
        addDecision(
                "Inform",
                "The user gives "
                        + answer.values().keySet().stream()
                                .map(sharing -> sharing.getFirst().lastName())
                                .collect(Collectors.joining(", "))
                        + ".");
        if (position.hasQuestion()) {
            // When the user is asked for a second call of an action, the first call is not corrected.
            String action = actionOfQuestion();
            applyValues(
                    answer,
                    parameters -> facts.isCalled(action)
                                    && !ownedBy(action, parameters).isEmpty()
                            ? ownedBy(action, parameters)
                            : parameters,
                    facts.isCalled(action) ? action : "");
            return;
        }
        Optional<ProgramStep.Say> offer = program.lastSay(position)
                .filter(say -> say.then() == NextAct.OFFER && answer.verdict() != Confirmation.DENIED)
                .filter(say -> (answer.verdict() == Confirmation.CONFIRMED
                                && answer.values().keySet().stream()
                                        .allMatch(parameters -> !ownedBy(
                                                        say.offered(), parametersOfOffer(say.offered(), parameters))
                                                .isEmpty()))
                        || answer.values().keySet().stream()
                                .allMatch(parameters -> !Collections.disjoint(
                                                parameters, say.prompt().parameters())
                                        || parameters.stream()
                                                .allMatch(parameter ->
                                                        parameter.owner().equals(say.offered())
                                                                && !facts.isCalled(say.offered()))));
        if (offer.isPresent()) {
            answer.values()
                    .forEach((parameters, values) -> parametersOfOffer(
                                    offer.get().offered(), parameters)
                            .forEach(parameter -> runner.evaluator().assign(parameter, values)));
            handleYesOrNo(Confirmation.CONFIRMED);
            return;
        }
        Optional<Route> expecting = runner.routes().nextExpectations().stream()
                .filter(route -> !program.lookahead().isRequest(route.step())
                        && !Collections.disjoint(
                                program.eventGroups().parameters(route.step()).values(), given))
                .findFirst();
        if (expecting.isPresent()) {
            answer.values()
                    .forEach((parameters, values) ->
                            parameters.forEach(parameter -> runner.evaluator().assign(parameter, values)));
            enterRoute(expecting.get());
        } else {
            applyValues(answer, parameters -> parameters, "");
        }
    }

    /**
     * Assigns the values, and repeats the earliest call that was made with a different value. Calls of the
     * {@code spared} action are not repeated.
     */
    private void applyValues(UserAct.Answer answer, UnaryOperator<List<ActionParameter>> targets, String spared) {
        var outdated = new ArrayList<ConversationValues.CompletedCall>();
        answer.values()
                .forEach((parameters, values) -> targets.apply(parameters).forEach(parameter -> {
                    JsonNode value = TermEvaluator.toJson(program.shape(parameter), values, SlotValue::canonical);
                    facts.latestCall(parameter.owner())
                            .filter(completedCall -> facts.isCalled(completedCall.action())
                                    && !completedCall.action().equals(spared))
                            .filter(completedCall -> !position.hasQuestion()
                                    || !CoreOperations.areEqual(
                                            value, TermEvaluator.argumentValue(completedCall.arguments(), parameter)))
                            .ifPresent(outdated::add);
                    runner.evaluator().assign(parameter, values);
                }));
        Optional<ConversationValues.CompletedCall> first =
                outdated.stream().min(Comparator.comparingInt(ConversationValues.CompletedCall::at));
        if (first.isPresent()) {
            repeatCall(first.get());
        } else if (position.hasQuestion()
                || (position.stretch != ConversationPosition.NOWHERE
                        && position.at == ConversationPosition.NOWHERE
                        && !facts.isCalled(nextAction()))) {
            runner.runFrom(position.stretch);
        } else {
            restartRoute()
                    .ifPresentOrElse(
                            this::enterRoute,
                            () -> runner.askForMore("The values are kept, and no call is waiting for them."));
        }
    }

    /**
     * Returns the start of a sample for the user's current request, if an earlier sample ended without making that
     * request's call.
     */
    private Optional<Route> restartRoute() {
        return runner.routes().sampleStarts().stream()
                .filter(route -> program.eventGroups()
                        .groupOfStep(route.step())
                        .filter(group -> group.name().equals(position.currentGroup()))
                        .isPresent())
                .filter(route -> program.lookahead()
                        .callsAfter(route.step() + 1)
                        .findFirst()
                        .filter(call -> !facts.isCalled(call.action()))
                        .isPresent())
                .findFirst();
    }

    void repeatCall(ConversationValues.CompletedCall call) {
        addDecision("Correction", "The steps that lead to %s are run again.".formatted(call.action()));
        facts.undoCallsFrom(call);
        facts.confirmed.removeIf(each -> each.name().isEmpty());
        runner.runFrom(call.stretch());
    }

    private void handleDenial() {
        addDecision("Deny", "The user does not confirm.");
        facts.recordDenial();
        List<ActionParameter> asked = position.asked;
        asked.forEach(facts::reject);
        Optional<Route> written = Stream.concat(
                        Stream.of(position.at), program.lookahead().equivalentSteps(position.at).stream())
                .flatMap(equivalent -> runner.routes().from(equivalent + 1, Traversal.TRUE_CONDITIONS).stream())
                .filter(route -> program.lookahead().expectedConfirmation(route.step()) == Confirmation.DENIED
                        && acceptsPlainNo(route))
                .findFirst();
        if (written.isPresent()) {
            enterRoute(written.get());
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
    private void handleYesOrNo(Confirmation verdict) {
        boolean yes = verdict == Confirmation.CONFIRMED;
        addDecision(yes ? "Affirm" : "Deny", yes ? "The user says yes." : "The user says no.");
        Optional<Route> written = runner.routes().nextExpectations().stream()
                .filter(route -> program.lookahead().expectedConfirmation(route.step()) == verdict)
                .findFirst();
        NextAct nextAct = program.lastSay(position).map(ProgramStep.Say::then).orElse(NextAct.NOTHING);
        if (written.isPresent()) {
            applyOfferIfAccepted(written.get().step());
            enterRoute(written.get());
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
                facts.renumberCalls(Map.of());
            }
            enterRoute(request.get());
        } else {
            runner.askForMore("No sample calls %s, which was offered.".formatted(offer.offered()));
        }
    }

    /** Undoes the last call that used these parameters, and asks for other values. */
    private void askForAlternatives(List<ActionParameter> parameters) {
        parameters.forEach(facts::reject);
        Optional<ConversationValues.CompletedCall> call = parameters.stream()
                .flatMap(parameter -> facts.latestCall(parameter.owner()).stream())
                .findFirst();
        call.ifPresent(facts::undoCallsFrom);
        call.ifPresent(completedCall -> position.stretch = completedCall.stretch());
        if (call.isEmpty() || !runner.elicitor().askFor(parameters, List.of(), position.stretch)) {
            runner.askForMore("There is no call to make with other values.");
        }
    }

    private void enterRoute(Route route) {
        runner.routes().follow(route);
        program.eventGroups().groupOfStep(route.step()).ifPresent(position::switchTo);
        runner.runFrom(route.step() + 1);
    }

    /**
     * Returns those of the parameters that belong to the offered action, or else that action's only parameter of the
     * same type.
     */
    private List<ActionParameter> parametersOfOffer(String action, List<ActionParameter> parameters) {
        List<ActionParameter> alike = program.parameters(action).stream()
                .filter(own -> program.shape(own).hasSameType(program.shape(parameters.getFirst())))
                .toList();
        return !ownedBy(action, parameters).isEmpty()
                ? ownedBy(action, parameters)
                : alike.size() == 1 ? alike : parameters;
    }

    private String actionOfQuestion() {
        return position.asked.isEmpty()
                ? ((ProgramStep.Confirm) program.step(position.at)).action()
                : position.asked.getFirst().owner();
    }

    private String nextAction() {
        return program.lookahead()
                .callsAfter(position.stretch)
                .findFirst()
                .map(ProgramStep.Call::action)
                .orElse("");
    }

    private void addDecision(String act, String reason) {
        runner.replyBuilder().addDecision(Decision.Kind.HEARD, act, reason, "");
    }

    private static List<ActionParameter> ownedBy(String action, List<ActionParameter> parameters) {
        return parameters.stream()
                .filter(parameter -> parameter.owner().equals(action))
                .toList();
    }
}
