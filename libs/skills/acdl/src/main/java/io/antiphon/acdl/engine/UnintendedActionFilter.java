package io.antiphon.acdl.engine;

import io.antiphon.acdl.engine.UserAct.Remark;
import io.antiphon.acdl.program.ActionParameter;
import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.OwnWords;
import io.antiphon.conversation.Slot;
import io.antiphon.conversation.SlotValue;
import io.antiphon.understanding.LanguageUnderstander;
import io.antiphon.understanding.UnderstandingContext;
import io.antiphon.understanding.UtteranceAnalysis;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Keeps words that only mention a value from being acted on. Any request may end in a call at once, with what it lacks carried
 * over, and an API cannot tell that its user has only asked about it.
 */
record UnintendedActionFilter(
        LocalizedProgram stage,
        LanguageUnderstander understander,
        AcdlState memory,
        String words,
        UtteranceAnalysis stance,
        UnderstandingContext situation) {

    /** For what was made of words that are no sample. */
    UserAct applyTo(UserAct userAct) {
        return switch (userAct) {
            case UserAct.Request request -> stance.isProhibition() ? Remark.UNCLEAR : filterRequest(request);
            case UserAct.Response response when response.values().isEmpty() -> filterYesOrNo(response);
            case UserAct.Response response -> filterValues(response);
            case Remark remark -> remark;
        };
    }

    private UserAct filterRequest(UserAct.Request request) {
        List<Slot> slots = request.slots().stream()
                .map(slot -> Slot.of(slot.name(), withoutNegated(slot.values())))
                .filter(slot -> !slot.values().isEmpty())
                .toList();
        Map<List<ActionParameter>, List<SlotValue>> values = request.topic().valuesByParameters(slots);
        boolean called = request.topic().slots().values().stream().anyMatch(this::wasCalled);
        boolean idle = (slots.isEmpty() && !request.slots().isEmpty())
                || (called
                        && !memory.standing.hasQuestion()
                        && (changesNothing(values) || stance.asksForFacts())
                        && isCommand(request.topic()));
        return idle ? Remark.UNCLEAR : new UserAct.Request(request.topic(), slots, request.words());
    }

    /** "Should I book it" is no yes, and "no coke" does not end the conversation. */
    private UserAct filterYesOrNo(UserAct.Response response) {
        boolean doubtful = response.verdict() == Confirmation.CONFIRMED
                ? stance.isQuestion()
                : !memory.standing.hasQuestion() && stance.namesAValue();
        return doubtful ? Remark.UNCLEAR : response;
    }

    private UserAct filterValues(UserAct.Response response) {
        var values = new LinkedHashMap<List<ActionParameter>, List<SlotValue>>();
        response.values()
                .forEach((parameters, given) -> values.put(parameters, applyListEdit(parameters.getFirst(), given)));
        values.values().removeIf(List::isEmpty);
        if (values.isEmpty()) {
            return memory.standing.waiting == ConversationPosition.Waiting.CONFIRMATION
                    ? new UserAct.Response(Confirmation.DENIED, values)
                    : Remark.UNCLEAR;
        }
        boolean idle = (stance.asksForFacts()
                        && stage.eventGroups()
                                .named(memory.standing.currentGroup())
                                .filter(this::isCommand)
                                .isPresent())
                || (!isInvited(values.keySet())
                        && values.keySet().stream().allMatch(this::wasCalled)
                        && (changesNothing(values) || understander.isVague(words) || isAmbiguous(values)));
        return idle ? Remark.UNCLEAR : new UserAct.Response(response.verdict(), values);
    }

    /** A list can be added to and taken from, as well as replaced. */
    private List<SlotValue> applyListEdit(ActionParameter parameter, List<SlotValue> given) {
        if (!stage.program().shape(parameter).many()) {
            return withoutNegated(given);
        }
        List<SlotValue> removed =
                given.stream().filter(value -> stance.removes(value.value())).toList();
        List<SlotValue> added =
                given.stream().filter(value -> !removed.contains(value)).toList();
        Stream<SlotValue> kept = memory.context.mentionInSample(parameter).stream()
                .filter(any -> stance.adds() || !removed.isEmpty())
                .flatMap(mention -> mention.values().stream())
                .filter(old ->
                        given.stream().noneMatch(value -> value.canonical().equalsIgnoreCase(old.canonical())));
        return Stream.concat(kept, added.stream()).toList();
    }

    private List<SlotValue> withoutNegated(List<SlotValue> values) {
        return values.stream().filter(value -> !stance.rulesOut(value.value())).toList();
    }

    private boolean isInvited(Set<List<ActionParameter>> given) {
        ConversationPosition conversationPosition = memory.standing;
        return conversationPosition.hasQuestion()
                || given.stream()
                        .anyMatch(each -> !Collections.disjoint(each, stage.invitedParameters(conversationPosition)))
                || new StepRouteFinder(stage, memory)
                        .nextExpectations().stream()
                                .anyMatch(route -> given.stream()
                                        .anyMatch(each -> !Collections.disjoint(
                                                each,
                                                stage.eventGroups()
                                                        .parameters(route.step())
                                                        .values())));
    }

    private boolean wasCalled(List<ActionParameter> sharing) {
        return sharing.stream()
                .anyMatch(parameter ->
                        memory.context.latestCall(parameter.owner()).isPresent());
    }

    /** Whether the last call has had these very values. */
    private boolean changesNothing(Map<List<ActionParameter>, List<SlotValue>> values) {
        return !values.isEmpty()
                && values.entrySet().stream()
                        .allMatch(given -> given.getKey().stream()
                                .anyMatch(parameter -> memory.context
                                        .latestCall(parameter.owner())
                                        .filter(completedCall -> CoreOperations.areEqual(
                                                TermEvaluator.argumentValue(completedCall.arguments(), parameter),
                                                TermEvaluator.toJson(
                                                        stage.program().shape(parameter),
                                                        given.getValue(),
                                                        SlotValue::canonical)))
                                        .isPresent()));
    }

    /** None of its utterances is a question, so its call probably does something. */
    private boolean isCommand(EventGroup eventGroup) {
        return eventGroup.expectSteps().stream()
                .flatMap(site -> InteractionModelBuilder.samples(stage, site, eventGroup))
                .noneMatch(
                        sample -> understander.analyze(sample.text(), situation).asksForFacts());
    }

    /** A bare "savings" could be the account to take from, or the one to pay into. */
    private boolean isAmbiguous(Map<List<ActionParameter>, List<SlotValue>> values) {
        return values.entrySet().stream()
                .anyMatch(given -> OwnWords.areSame(given.getValue().getFirst().value(), words)
                        && given.getKey().stream()
                                .anyMatch(parameter -> !stage.values(memory).isOnlyOfItsType(parameter)));
    }
}
