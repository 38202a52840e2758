package io.antiphon.acdl.engine;

import io.antiphon.acdl.engine.ReachableStepFinder.Route;
import io.antiphon.acdl.program.ActionParameter;
import io.antiphon.acdl.program.ProgramStep;
import io.antiphon.acdl.program.ProgramStep.Say.NextAct;
import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.SlotValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** Handles an answer that has slot values. New values may correct the arguments of an API call that has been made. */
final class SlotValueAnswerHandler {

    private final StepRunner runner;
    private final LocalizedProgram program;
    private final ConversationPosition position;
    private final ConversationValues conversationValues;

    SlotValueAnswerHandler(StepRunner runner) {
        this.runner = runner;
        this.program = runner.program();
        this.position = runner.position();
        this.conversationValues = runner.conversationValues();
    }

    /**
     * Handles an answer with slot values. The values answer the open question, accept an offer, continue a sample that
     * expects them, or correct an earlier call, in that order.
     */
    void handle(UserAct.Answer answer) {
        Set<ActionParameter> given =
                answer.values().keySet().stream().flatMap(List::stream).collect(Collectors.toSet());
        runner.replyBuilder()
                .addHeard(
                        "Inform",
                        "The user gives "
                                + answer.values().keySet().stream()
                                        .map(sharing -> sharing.getFirst().lastName())
                                        .collect(Collectors.joining(", "))
                                + ".");
        if (position.hasQuestion()) {
            // When the user is asked for a second call of an action, the first call is not corrected.
            String action = runner.actionOfQuestion();
            applyValues(
                    answer,
                    parameters -> conversationValues.isCalled(action)
                                    && !ownedBy(action, parameters).isEmpty()
                            ? ownedBy(action, parameters)
                            : parameters,
                    conversationValues.isCalled(action) ? action : "");
            return;
        }
        Optional<ProgramStep.Say> offer = program.lastSay(position).filter(say -> acceptsOffer(answer, say));
        if (offer.isPresent()) {
            answer.values()
                    .forEach((parameters, values) -> parametersOfOffer(
                                    offer.get().offered(), parameters)
                            .forEach(parameter -> runner.evaluator().assign(parameter, values)));
            new YesNoAnswerHandler(runner).handleWithoutQuestion(Confirmation.CONFIRMED);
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
            runner.enterRoute(expecting.get());
        } else {
            applyValues(answer, parameters -> parameters, "");
        }
    }

    /** An offer is accepted by a yes with values for the offered action, or by the values that the offer needs. */
    private boolean acceptsOffer(UserAct.Answer answer, ProgramStep.Say say) {
        if (say.then() != NextAct.OFFER || answer.verdict() == Confirmation.DENIED) {
            return false;
        }
        String action = say.offered();
        Set<List<ActionParameter>> given = answer.values().keySet();
        boolean isYesWithValues = answer.verdict() == Confirmation.CONFIRMED
                && given.stream()
                        .noneMatch(parameters -> ownedBy(action, parametersOfOffer(action, parameters))
                                .isEmpty());
        return isYesWithValues || given.stream().allMatch(parameters -> isNeededByOffer(parameters, say));
    }

    private boolean isNeededByOffer(List<ActionParameter> parameters, ProgramStep.Say offer) {
        String action = offer.offered();
        return !Collections.disjoint(parameters, offer.prompt().parameters())
                || (ownedBy(action, parameters).equals(parameters) && !conversationValues.isCalled(action));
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
                    conversationValues
                            .latestCall(parameter.owner())
                            .filter(completedCall -> conversationValues.isCalled(completedCall.action())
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
                        && !conversationValues.isCalled(nextAction()))) {
            runner.runFrom(position.stretch);
        } else {
            restartRoute()
                    .ifPresentOrElse(
                            runner::enterRoute,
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
                        .filter(call -> !conversationValues.isCalled(call.action()))
                        .isPresent())
                .findFirst();
    }

    void repeatCall(ConversationValues.CompletedCall call) {
        runner.replyBuilder()
                .addHeard("Correction", "The steps that lead to %s are run again.".formatted(call.action()));
        conversationValues.undoCallsFrom(call);
        conversationValues.confirmed.removeIf(each -> each.name().isEmpty());
        runner.runFrom(call.stretch());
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

    private String nextAction() {
        return program.lookahead()
                .callsAfter(position.stretch)
                .findFirst()
                .map(ProgramStep.Call::action)
                .orElse("");
    }

    private static List<ActionParameter> ownedBy(String action, List<ActionParameter> parameters) {
        return parameters.stream()
                .filter(parameter -> parameter.owner().equals(action))
                .toList();
    }
}
