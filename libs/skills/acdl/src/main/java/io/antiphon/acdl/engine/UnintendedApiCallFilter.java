package io.antiphon.acdl.engine;

import io.antiphon.acdl.engine.UserAct.Remark;
import io.antiphon.acdl.program.ActionParameter;
import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.OwnWords;
import io.antiphon.conversation.Slot;
import io.antiphon.conversation.SlotValue;
import io.antiphon.interactionmodel.SampleUtterance;
import io.antiphon.understanding.LanguageUnderstander;
import io.antiphon.understanding.UnderstandingContext;
import io.antiphon.understanding.UtteranceFormAnalyzer;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Prevents an API call when the user only mentions a value, negates it or asks about it. Any request can lead to a call
 * at once, with missing arguments carried over, and the API cannot tell that the user did not ask for the action.
 */
record UnintendedApiCallFilter(
        LocalizedProgram program,
        LanguageUnderstander understander,
        AcdlState state,
        String words,
        UtteranceFormAnalyzer analysis,
        UnderstandingContext context) {

    /** Matches a word. In a script without spaces, such as Japanese, it matches a run of Han or Katakana characters. */
    private static final Pattern WORD =
            Pattern.compile("\\p{IsHan}+|\\p{IsKatakana}+|[\\p{L}&&[^\\p{IsHan}\\p{IsKatakana}\\p{IsHiragana}]]+");

    /** Filters the interpretation of an utterance that did not exactly match a sample utterance. */
    UserAct applyTo(UserAct userAct) {
        return switch (userAct) {
            case UserAct.Request request -> analysis.isProhibition() ? Remark.UNCLEAR : filterRequest(request);
            case UserAct.Answer answer when answer.values().isEmpty() -> filterYesOrNo(answer);
            case UserAct.Answer answer -> filterValues(answer);
            case Remark remark -> remark;
        };
    }

    private UserAct filterRequest(UserAct.Request request) {
        List<Slot> slots = request.slots().stream()
                .map(slot -> Slot.of(slot.name(), withoutNegated(slot.values())))
                .filter(slot -> !slot.values().isEmpty())
                .toList();
        Map<List<ActionParameter>, List<SlotValue>> values = request.group().valuesByParameters(slots);
        boolean called = request.group().slots().values().stream().anyMatch(this::wasCalled);
        boolean unintended = (slots.isEmpty() && !request.slots().isEmpty())
                || (!state.position().hasQuestion()
                        && restsOnUnlistedValues(values.values(), Stream.of(request.group())))
                || (called
                        && !state.position().hasQuestion()
                        && (repeatsUnasked(values) || analysis.asksForFacts())
                        && isCommand(request.group()));
        return unintended ? Remark.UNCLEAR : new UserAct.Request(request.group(), slots, request.words());
    }

    /**
     * Returns whether only words that no slot type lists suggest the request. "I'd like to go to bed" has the shape of
     * "I'd like to fly to Rome", but neither a known town nor a word such as "fly".
     */
    private boolean restsOnUnlistedValues(Collection<List<SlotValue>> given, Stream<UtteranceEventGroup> groups) {
        List<SlotValue> values = given.stream().flatMap(List::stream).toList();
        if (values.isEmpty() || !values.stream().allMatch(UnintendedApiCallFilter::isUnlisted)) {
            return false;
        }
        String rest = words;
        for (SlotValue value : values) {
            rest = rest.replace(value.value(), " ");
        }
        String otherWords = rest;
        Set<String> topic = contentWords(otherWords);
        return groups.flatMap(this::samples)
                .map(sample -> SampleUtterance.BRACES.matcher(sample.text()).replaceAll(" "))
                .noneMatch(own -> OwnWords.areSame(own, otherWords) || !Collections.disjoint(contentWords(own), topic));
    }

    private static boolean isUnlisted(SlotValue value) {
        return value.match().isEmpty()
                && value.resolutions().stream()
                        .anyMatch(list -> !list.slotType().startsWith("AMAZON."));
    }

    private Set<String> contentWords(String text) {
        return WORD.matcher(text.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .filter(word -> !understander.isVague(word))
                .collect(Collectors.toSet());
    }

    /**
     * Returns whether the values would only repeat the last call. After the question of what else the user wants, the
     * user may do so by giving all of the call's arguments again.
     */
    private boolean repeatsUnasked(Map<List<ActionParameter>, List<SlotValue>> values) {
        return changesNothing(values) && !(state.position().askedForMore && hasAllArguments(values.keySet()));
    }

    private boolean hasAllArguments(Set<List<ActionParameter>> given) {
        Set<ActionParameter> all = given.stream().flatMap(List::stream).collect(Collectors.toSet());
        return all.stream()
                .flatMap(parameter -> state.conversationValues().latestCall(parameter.owner()).stream())
                .flatMap(call -> program.parameters(call.action()).stream())
                .allMatch(parameter ->
                        all.contains(parameter) || program.shape(parameter).optional());
    }

    /** Rejects a doubtful yes or no. "Should I book it" is not a yes, and "no coke" does not end the conversation. */
    private UserAct filterYesOrNo(UserAct.Answer answer) {
        boolean doubtful = answer.verdict() == Confirmation.CONFIRMED
                ? analysis.isQuestion()
                : !state.position().hasQuestion() && analysis.namesAValue();
        return doubtful ? Remark.UNCLEAR : answer;
    }

    private UserAct filterValues(UserAct.Answer answer) {
        var values = new LinkedHashMap<List<ActionParameter>, List<SlotValue>>();
        answer.values()
                .forEach((parameters, given) -> values.put(parameters, applyListEdit(parameters.getFirst(), given)));
        values.values().removeIf(List::isEmpty);
        if (values.isEmpty()) {
            return state.position().waiting == ConversationPosition.Waiting.CONFIRMATION
                    ? new UserAct.Answer(Confirmation.DENIED, values)
                    : Remark.UNCLEAR;
        }
        boolean unintended = (analysis.asksForFacts()
                        && program.eventGroups()
                                .named(state.position().currentGroup())
                                .filter(this::isCommand)
                                .isPresent())
                || (!isInvited(values.keySet())
                        && restsOnUnlistedValues(
                                values.values(),
                                program.eventGroups().named(state.position().currentGroup()).stream()))
                || (!isInvited(values.keySet())
                        && values.keySet().stream().allMatch(this::wasCalled)
                        && (repeatsUnasked(values) || understander.isVague(words) || isAmbiguous(values)));
        return unintended ? Remark.UNCLEAR : new UserAct.Answer(answer.verdict(), values);
    }

    /**
     * Applies the user's words to a parameter. For a list, the user can add and remove values, as well as replace them.
     */
    private List<SlotValue> applyListEdit(ActionParameter parameter, List<SlotValue> given) {
        if (!program.shape(parameter).many()) {
            return withoutNegated(given);
        }
        List<SlotValue> removed =
                given.stream().filter(value -> analysis.removes(value.value())).toList();
        List<SlotValue> added =
                given.stream().filter(value -> !removed.contains(value)).toList();
        if (!analysis.adds() && removed.isEmpty()) {
            return added;
        }
        Stream<SlotValue> kept = state.conversationValues().mentionInSample(parameter).stream()
                .flatMap(mention -> mention.values().stream())
                .filter(old ->
                        given.stream().noneMatch(value -> value.canonical().equalsIgnoreCase(old.canonical())));
        return Stream.concat(kept, added.stream()).toList();
    }

    private List<SlotValue> withoutNegated(List<SlotValue> values) {
        return values.stream()
                .filter(value -> !analysis.rulesOut(value.value()))
                .toList();
    }

    private boolean isInvited(Set<List<ActionParameter>> given) {
        ConversationPosition position = state.position();
        return position.hasQuestion()
                || given.stream().anyMatch(each -> !Collections.disjoint(each, program.invitedParameters(position)))
                || new ReachableStepFinder(program, state)
                        .nextExpectations().stream()
                                .anyMatch(route -> given.stream()
                                        .anyMatch(each -> !Collections.disjoint(
                                                each,
                                                program.eventGroups()
                                                        .parameters(route.step())
                                                        .values())));
    }

    private boolean wasCalled(List<ActionParameter> sharing) {
        return sharing.stream()
                .anyMatch(parameter ->
                        state.conversationValues().latestCall(parameter.owner()).isPresent());
    }

    /** Returns whether the last call already had exactly these values. */
    private boolean changesNothing(Map<List<ActionParameter>, List<SlotValue>> values) {
        return !values.isEmpty()
                && values.entrySet().stream()
                        .allMatch(given -> given.getKey().stream()
                                .anyMatch(parameter -> state.conversationValues()
                                        .latestCall(parameter.owner())
                                        .filter(completedCall -> CoreOperations.areEqual(
                                                TermEvaluator.argumentValue(completedCall.arguments(), parameter),
                                                TermEvaluator.toJson(
                                                        program.shape(parameter),
                                                        given.getValue(),
                                                        SlotValue::canonical)))
                                        .isPresent()));
    }

    /** Returns whether none of the group's utterances is a question. Its call then probably has a side effect. */
    private boolean isCommand(UtteranceEventGroup group) {
        return samples(group)
                .noneMatch(
                        sample -> understander.analyze(sample.text(), context).asksForFacts());
    }

    private Stream<SampleUtterance> samples(UtteranceEventGroup group) {
        return group.expectSteps().stream()
                .flatMap(expectStep -> InteractionModelBuilder.samples(program, expectStep, group));
    }

    /**
     * Returns whether a value on its own fits several parameters. For example, "savings" could be the source account or
     * the target account.
     */
    private boolean isAmbiguous(Map<List<ActionParameter>, List<SlotValue>> values) {
        return values.entrySet().stream()
                .anyMatch(given -> OwnWords.areSame(given.getValue().getFirst().value(), words)
                        && given.getKey().stream()
                                .anyMatch(parameter -> !program.evaluator(state).isOnlyOfItsType(parameter)));
    }
}
