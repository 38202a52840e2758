package io.antiphon.acdl.engine;

import io.antiphon.acdl.engine.StepRouteFinder.Route;
import io.antiphon.acdl.engine.StepRouteFinder.Traversal;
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

    private final StepRunner stepRunner;
    private final LocalizedProgram localizedProgram;
    private final ConversationPosition conversationPosition;
    private final ConversationFacts conversationFacts;

    UserAnswerHandler(StepRunner stepRunner) {
        this.stepRunner = stepRunner;
        this.localizedProgram = stepRunner.stage();
        this.conversationPosition = stepRunner.standing();
        this.conversationFacts = stepRunner.context();
    }

    void handle(UserAct.Response response) {
        if (!response.values().isEmpty()) {
            handleValues(response);
        } else if (conversationPosition.waiting == ConversationPosition.Waiting.CONFIRMATION
                && response.verdict() == Confirmation.CONFIRMED) {
            trace("Affirm", "The user confirms.");
            conversationFacts.confirmed.addAll(
                    conversationPosition.asked.isEmpty()
                            ? List.of(ConversationFacts.wholeAction(actionOfQuestion()))
                            : conversationPosition.asked);
            stepRunner.runFrom(conversationPosition.stretch);
        } else if (conversationPosition.waiting == ConversationPosition.Waiting.CONFIRMATION
                && response.verdict() == Confirmation.DENIED) {
            handleDenial();
        } else if (conversationPosition.hasQuestion()) {
            if (response.verdict() == Confirmation.DENIED) {
                conversationPosition.asked.stream()
                        .filter(parameter ->
                                localizedProgram.program().shape(parameter).optional())
                        .forEach(conversationFacts.declined::add);
            }
            stepRunner.runFrom(conversationPosition.stretch);
        } else {
            handleYesOrNo(response.verdict());
        }
    }

    /**
     * If the step leads to the action that was just offered, gives that action the offer's carried-over arguments, and
     * clears the arguments that the offer asks for.
     */
    void applyOfferIfAccepted(int step) {
        localizedProgram
                .lastSay(conversationPosition)
                .filter(say -> localizedProgram
                        .lookahead()
                        .nextCall(step + 1, say.offered())
                        .isPresent())
                .ifPresent(this::carryOverOffer);
    }

    private void carryOverOffer(ProgramStep.Say offer) {
        offer.prompt().parameters().stream()
                .filter(parameter -> !conversationFacts.isAnswered(parameter))
                .forEach(conversationFacts::forget);
        offer.carried()
                .forEach((parameter, term) -> Optional.of(
                                ApiCallHandler.slotValues(stepRunner.values().evaluate(term)))
                        .filter(values -> !values.isEmpty()
                                && conversationFacts
                                        .mentionForNextCall(parameter)
                                        .isEmpty())
                        .ifPresent(values -> stepRunner
                                .values()
                                .assign(
                                        parameter,
                                        stepRunner
                                                .values()
                                                .mentionOf(stepRunner.values().evaluate(term))
                                                .map(ConversationFacts.Mention::values)
                                                .orElse(values))));
    }

    private void handleValues(UserAct.Response response) {
        Set<ActionParameter> given =
                response.values().keySet().stream().flatMap(List::stream).collect(Collectors.toSet());
        trace(
                "Inform",
                "The user gives "
                        + response.values().keySet().stream()
                                .map(sharing -> sharing.getFirst().lastName())
                                .collect(Collectors.joining(", "))
                        + ".");
        if (conversationPosition.hasQuestion()) {
            // When the user is asked for a second call of an action, the first call is not corrected.
            String action = actionOfQuestion();
            applyValues(
                    response,
                    parameters -> conversationFacts.isCalled(action)
                                    && !ownedBy(action, parameters).isEmpty()
                            ? ownedBy(action, parameters)
                            : parameters,
                    conversationFacts.isCalled(action) ? action : "");
            return;
        }
        Optional<ProgramStep.Say> offer = localizedProgram
                .lastSay(conversationPosition)
                .filter(say -> say.then() == NextAct.OFFER && response.verdict() != Confirmation.DENIED)
                .filter(say -> (response.verdict() == Confirmation.CONFIRMED
                                && response.values().keySet().stream()
                                        .allMatch(parameters -> !ownedBy(
                                                        say.offered(), parametersOfOffer(say.offered(), parameters))
                                                .isEmpty()))
                        || response.values().keySet().stream()
                                .allMatch(parameters -> !Collections.disjoint(
                                                parameters, say.prompt().parameters())
                                        || parameters.stream()
                                                .allMatch(parameter ->
                                                        parameter.owner().equals(say.offered())
                                                                && !conversationFacts.isCalled(say.offered()))));
        if (offer.isPresent()) {
            response.values()
                    .forEach((parameters, values) -> parametersOfOffer(
                                    offer.get().offered(), parameters)
                            .forEach(parameter -> stepRunner.values().assign(parameter, values)));
            handleYesOrNo(Confirmation.CONFIRMED);
            return;
        }
        Optional<Route> expecting = stepRunner.routes().nextExpectations().stream()
                .filter(route -> !localizedProgram.lookahead().isRequest(route.step())
                        && !Collections.disjoint(
                                localizedProgram
                                        .eventGroups()
                                        .parameters(route.step())
                                        .values(),
                                given))
                .findFirst();
        if (expecting.isPresent()) {
            response.values()
                    .forEach((parameters, values) ->
                            parameters.forEach(parameter -> stepRunner.values().assign(parameter, values)));
            enterRoute(expecting.get());
        } else {
            applyValues(response, parameters -> parameters, "");
        }
    }

    /**
     * Assigns the values, and repeats the earliest call that was made with a different value. Calls of the
     * {@code spared} action are not repeated.
     */
    private void applyValues(UserAct.Response response, UnaryOperator<List<ActionParameter>> targets, String spared) {
        var outdated = new ArrayList<ConversationFacts.CompletedCall>();
        response.values()
                .forEach((parameters, values) -> targets.apply(parameters).forEach(parameter -> {
                    JsonNode value = TermEvaluator.toJson(
                            localizedProgram.program().shape(parameter), values, SlotValue::canonical);
                    conversationFacts
                            .latestCall(parameter.owner())
                            .filter(completedCall -> conversationFacts.isCalled(completedCall.action())
                                    && !completedCall.action().equals(spared))
                            .filter(completedCall -> !conversationPosition.hasQuestion()
                                    || !CoreOperations.areEqual(
                                            value, TermEvaluator.argumentValue(completedCall.arguments(), parameter)))
                            .ifPresent(outdated::add);
                    stepRunner.values().assign(parameter, values);
                }));
        Optional<ConversationFacts.CompletedCall> first =
                outdated.stream().min(Comparator.comparingInt(ConversationFacts.CompletedCall::at));
        if (first.isPresent()) {
            repeatCall(first.get());
        } else if (conversationPosition.hasQuestion()
                || (conversationPosition.stretch != ConversationPosition.NOWHERE
                        && conversationPosition.at == ConversationPosition.NOWHERE
                        && !conversationFacts.isCalled(nextAction()))) {
            stepRunner.runFrom(conversationPosition.stretch);
        } else {
            restartRoute()
                    .ifPresentOrElse(
                            this::enterRoute,
                            () -> stepRunner.askForMore("The values are kept, and no call is waiting for them."));
        }
    }

    /**
     * Returns the start of a sample for the user's current request, if an earlier sample ended without making that
     * request's call.
     */
    private Optional<Route> restartRoute() {
        return stepRunner.routes().sampleStarts().stream()
                .filter(route -> localizedProgram
                        .eventGroups()
                        .groupOfStep(route.step())
                        .filter(eventGroup -> eventGroup.name().equals(conversationPosition.currentGroup()))
                        .isPresent())
                .filter(route -> localizedProgram
                        .lookahead()
                        .callsAfter(route.step() + 1)
                        .findFirst()
                        .filter(call -> !conversationFacts.isCalled(call.action()))
                        .isPresent())
                .findFirst();
    }

    void repeatCall(ConversationFacts.CompletedCall call) {
        trace("Correction", "The steps that lead to %s are run again.".formatted(call.action()));
        conversationFacts.undoCallsFrom(call);
        conversationFacts.confirmed.removeIf(each -> each.name().isEmpty());
        stepRunner.runFrom(call.stretch());
    }

    private void handleDenial() {
        trace("Deny", "The user does not confirm.");
        conversationFacts.recordDenial();
        List<ActionParameter> asked = conversationPosition.asked;
        asked.forEach(conversationFacts::reject);
        Optional<Route> written = Stream.concat(
                        Stream.of(conversationPosition.at),
                        localizedProgram.lookahead().equivalentSteps(conversationPosition.at).stream())
                .flatMap(twin -> stepRunner.routes().from(twin + 1, Traversal.TRUE_CONDITIONS).stream())
                .filter(route -> localizedProgram.lookahead().expectedConfirmation(route.step()) == Confirmation.DENIED
                        && acceptsPlainNo(route))
                .findFirst();
        if (written.isPresent()) {
            enterRoute(written.get());
        } else if (asked.isEmpty()) {
            conversationPosition.at = ConversationPosition.NOWHERE;
            stepRunner.askForMore("The action is not called. The user can still change a value.");
        } else if (!stepRunner.questions().askFor(asked, List.of(), conversationPosition.at)) {
            stepRunner.runFrom(conversationPosition.stretch);
        }
    }

    /**
     * Returns whether the step accepts a "no" without values. An event whose utterances all have a slot is meant for a
     * "no" that brings a value.
     */
    private boolean acceptsPlainNo(Route route) {
        return localizedProgram.expect(route.step()).event().samples(localizedProgram.locale()).stream()
                        .anyMatch(sample -> sample.slots().isEmpty())
                || localizedProgram.expect(route.step()).event().fields().isEmpty();
    }

    private void handleYesOrNo(Confirmation verdict) {
        boolean yes = verdict == Confirmation.CONFIRMED;
        trace(yes ? "Affirm" : "Deny", yes ? "The user says yes." : "The user says no.");
        Optional<Route> written = stepRunner.routes().nextExpectations().stream()
                .filter(route -> localizedProgram.lookahead().expectedConfirmation(route.step()) == verdict)
                .findFirst();
        NextAct nextAct = localizedProgram
                .lastSay(conversationPosition)
                .map(ProgramStep.Say::then)
                .orElse(NextAct.NOTHING);
        if (written.isPresent()) {
            applyOfferIfAccepted(written.get().step());
            enterRoute(written.get());
        } else if (yes && nextAct == NextAct.OFFER) {
            acceptOffer(localizedProgram.lastSay(conversationPosition).orElseThrow());
        } else if (yes && nextAct == NextAct.REQ_ALT) {
            askForAlternatives(localizedProgram
                    .lastSay(conversationPosition)
                    .orElseThrow()
                    .prompt()
                    .parameters());
        } else if (!yes && (nextAct == NextAct.REQ_MORE || conversationPosition.askedForMore)) {
            new UserActHandler(stepRunner).handleRemark(UserAct.Remark.STOP);
        } else if (yes && (nextAct == NextAct.REQ_MORE || conversationPosition.askedForMore)) {
            stepRunner
                    .voice()
                    .ask(
                            stepRunner.voice().say(Role.PROVIDE_HELP, "The user wants more, and has not said what."),
                            false);
        } else {
            stepRunner.askForMore("No sample continues with this answer.");
        }
    }

    /**
     * Accepts an offer when no sample expects a yes here. The yes is treated as the request that leads to the offered
     * action.
     */
    private void acceptOffer(ProgramStep.Say offer) {
        StepRouteFinder routes = stepRunner.routes();
        IntPredicate leadsToIt = first ->
                localizedProgram.lookahead().nextCall(first, offer.offered()).isPresent();
        Optional<Route> request = Stream.concat(routes.nextExpectations().stream(), routes.sampleStarts().stream())
                .filter(route -> localizedProgram.lookahead().expectedConfirmation(route.step()) != Confirmation.DENIED
                        && leadsToIt.test(route.step() + 1))
                .findFirst();
        carryOverOffer(offer);
        if (routes.from(conversationPosition.at, Traversal.TRUE_CONDITIONS).stream()
                .anyMatch(route -> !routes.expects(route) && leadsToIt.test(route.step()))) {
            stepRunner.runFrom(conversationPosition.at);
        } else if (request.isPresent()) {
            if (routes.sampleStarts().contains(request.get())) {
                conversationFacts.renumberCalls(Map.of());
            }
            enterRoute(request.get());
        } else {
            stepRunner.askForMore("No sample calls %s, which was offered.".formatted(offer.offered()));
        }
    }

    private void askForAlternatives(List<ActionParameter> parameters) {
        parameters.forEach(conversationFacts::reject);
        Optional<ConversationFacts.CompletedCall> call = parameters.stream()
                .flatMap(parameter -> conversationFacts.latestCall(parameter.owner()).stream())
                .findFirst();
        call.ifPresent(conversationFacts::undoCallsFrom);
        call.ifPresent(completedCall -> conversationPosition.stretch = completedCall.stretch());
        if (call.isEmpty() || !stepRunner.questions().askFor(parameters, List.of(), conversationPosition.stretch)) {
            stepRunner.askForMore("There is no call to make with other values.");
        }
    }

    private void enterRoute(Route route) {
        stepRunner.routes().follow(route);
        localizedProgram.eventGroups().groupOfStep(route.step()).ifPresent(conversationPosition::switchTo);
        stepRunner.runFrom(route.step() + 1);
    }

    /**
     * Returns those of the parameters that belong to the offered action, or else that action's only parameter of the
     * same type.
     */
    private List<ActionParameter> parametersOfOffer(String action, List<ActionParameter> parameters) {
        List<ActionParameter> alike = localizedProgram.program().parameters(action).stream()
                .filter(own -> localizedProgram
                        .program()
                        .shape(own)
                        .hasSameType(localizedProgram.program().shape(parameters.getFirst())))
                .toList();
        return !ownedBy(action, parameters).isEmpty()
                ? ownedBy(action, parameters)
                : alike.size() == 1 ? alike : parameters;
    }

    private String actionOfQuestion() {
        return conversationPosition.asked.isEmpty()
                ? ((ProgramStep.Confirm) localizedProgram.step(conversationPosition.at)).action()
                : conversationPosition.asked.getFirst().owner();
    }

    private String nextAction() {
        return localizedProgram
                .lookahead()
                .callsAfter(conversationPosition.stretch)
                .findFirst()
                .map(ProgramStep.Call::action)
                .orElse("");
    }

    private void trace(String act, String reason) {
        stepRunner.voice().addDecision(Decision.Kind.HEARD, act, reason, "");
    }

    private static List<ActionParameter> ownedBy(String action, List<ActionParameter> parameters) {
        return parameters.stream()
                .filter(parameter -> parameter.owner().equals(action))
                .toList();
    }
}
