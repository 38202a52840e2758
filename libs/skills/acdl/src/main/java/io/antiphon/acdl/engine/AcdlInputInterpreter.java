package io.antiphon.acdl.engine;

import io.antiphon.acdl.engine.ReachableStepFinder.Route;
import io.antiphon.acdl.engine.UserAct.Remark;
import io.antiphon.acdl.program.ActionParameter;
import io.antiphon.acdl.program.SlotShape;
import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.OwnWords;
import io.antiphon.conversation.Slot;
import io.antiphon.understanding.DialogQuestion;
import io.antiphon.understanding.InterpretedAnswer;
import io.antiphon.understanding.LanguageUnderstander;
import io.antiphon.understanding.UnderstandingContext;
import io.antiphon.understanding.UnderstandingResult;
import io.antiphon.understanding.UtteranceFormAnalyzer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Interprets a user's input as a {@link UserAct}. The interpretation depends on the conversation's position, such as an
 * open question.
 */
record AcdlInputInterpreter(LocalizedProgram program, LanguageUnderstander understander) {

    private static final UnderstandingResult UNCLEAR = new UnderstandingResult(Intent.of(Intent.FALLBACK), 1);

    InterpretedInput interpret(Input input, AcdlState state, UnderstandingContext context) {
        return switch (input) {
            case Input.Text text -> new UtteranceInterpreter(text.text(), state, context).interpret();
            case Intent intent -> interpretIntent(intent, context);
            case Input.Event silence -> new InterpretedInput(new UnderstandingResult(input, 1), Remark.SILENCE);
            default -> interpretWithoutQuestion(new UnderstandingResult(input, 1), "");
        };
    }

    private InterpretedInput interpretIntent(Intent given, UnderstandingContext context) {
        return program.eventGroups()
                .stepOfEvent(given.name())
                .map(expectStep -> {
                    UtteranceEventGroup group =
                            program.eventGroups().groupOfStep(expectStep).orElseThrow();
                    Map<String, ActionParameter> fields = program.eventGroups()
                            .parameters(program.eventGroups().firstStepWithSameEvent(expectStep, group));
                    List<Slot> slots = given.slots().values().stream()
                            .map(slot -> Slot.of(
                                    Optional.ofNullable(fields.get(slot.name()))
                                            .flatMap(group::slotOf)
                                            .orElse(slot.name()),
                                    slot.values().stream()
                                            .filter(value -> !value.value().equals("?"))
                                            .toList()))
                            .toList();
                    return interpretWithoutQuestion(
                            new UnderstandingResult(understander.resolve(Intent.of(group.name(), slots), context), 1),
                            program.expect(expectStep).event().name());
                })
                .orElseGet(() -> interpretWithoutQuestion(new UnderstandingResult(given, 1), ""));
    }

    /** Interprets the recognized intent without regard to any open question. */
    private InterpretedInput interpretWithoutQuestion(UnderstandingResult found, String words) {
        return switch (found.input()) {
            case Input.Launch launch -> new InterpretedInput(found, Remark.OPEN);
            case Intent intent
            when intent.is(Intent.YES) || intent.is(Intent.NO) ->
                new InterpretedInput(
                        found,
                        new UserAct.Answer(
                                intent.is(Intent.YES) ? Confirmation.CONFIRMED : Confirmation.DENIED, Map.of()));
            case Intent intent ->
                new InterpretedInput(
                        found,
                        groupOf(found)
                                .<UserAct>map(group -> new UserAct.Request(
                                        group, List.copyOf(intent.slots().values()), words))
                                .orElse(InteractionModelBuilder.REMARKS.getOrDefault(intent.name(), Remark.UNCLEAR)));
            default -> new InterpretedInput(new UnderstandingResult(Intent.of(Intent.STOP), 1), Remark.STOP);
        };
    }

    private Optional<UtteranceEventGroup> groupOf(UnderstandingResult found) {
        return found.input() instanceof Intent intent ? program.eventGroups().named(intent.name()) : Optional.empty();
    }

    /** Interprets one text utterance. */
    private final class UtteranceInterpreter {

        private final String words;
        private final AcdlState state;
        private final ConversationPosition position;
        private final UnderstandingContext context;
        private final UnderstandingResult found;
        private final UtteranceFormAnalyzer analysis;

        /** Whether the words match a sample utterance exactly. */
        private final boolean exact;

        UtteranceInterpreter(String words, AcdlState state, UnderstandingContext context) {
            this.words = words;
            this.state = state;
            this.position = state.position();
            this.context = context;
            this.analysis = understander.analyze(words, context);
            this.found = withoutImplausibleSlots(understander.understand(words, context));
            this.exact = found.confidence() == 1 && !found.isFallback();
        }

        InterpretedInput interpret() {
            if (!state.failed.isEmpty() && OwnWords.isAmong(program.builtInText("retry"), words)) {
                return new InterpretedInput(found, Remark.RETRY);
            }
            boolean verdict = exact && (found.is(Intent.YES) || found.is(Intent.NO));
            Optional<InterpretedInput> special = switch (position.waiting) {
                case VALUE -> asValue(position.asked.getFirst(), any -> true).or(this::asCorrection);
                case CONFIRMATION ->
                    verdict ? Optional.empty() : asConfirmation().or(this::asCorrection);
                default -> withoutOpenQuestion();
            };
            InterpretedInput interpreted =
                    special.or(this::asCourtesy).orElseGet(() -> interpretWithoutQuestion(found, words));
            if (exact) {
                return interpreted;
            }
            UserAct userAct = new UnintendedApiCallFilter(program, understander, state, words, analysis, context)
                    .applyTo(interpreted.userAct());
            return new InterpretedInput(
                    userAct.equals(Remark.UNCLEAR) ? UNCLEAR : interpreted.understanding(), userAct);
        }

        private UnderstandingResult withoutImplausibleSlots(UnderstandingResult result) {
            if (!(result.input() instanceof Intent intent)) {
                return result;
            }
            List<Slot> slots = groupOf(result)
                    .map(group -> slotFilter(group).filterRequest(intent.slots().values(), words))
                    .orElse(List.of());
            return new UnderstandingResult(Intent.of(intent.name(), slots), result.confidence());
        }

        /** Tries the readings that depend on the last response. The result is empty if the recognized intent should be used. */
        private Optional<InterpretedInput> withoutOpenQuestion() {
            List<Route> open = new ReachableStepFinder(program, state).nextExpectations();
            Optional<UtteranceEventGroup> group = groupOf(found);
            boolean canComeNext = group.isEmpty()
                    || open.stream().anyMatch(route -> group.get().expectSteps().contains(route.step()));
            if (exact && canComeNext) {
                return Optional.empty();
            }
            return asInvitedValue(open)
                    .or(() -> asSlotOnlyRequest(open))
                    .or(() -> exact
                            ? Optional.empty()
                            : asCourtesy().or(this::asConfirmation).or(this::asCorrection));
        }

        /**
         * Reads the utterance as a value that the last response, or a sample that continues from it, asks for but does
         * not require.
         */
        private Optional<InterpretedInput> asInvitedValue(List<Route> open) {
            Stream<ActionParameter> expected = open.stream()
                    .filter(route -> !program.lookahead().isRequest(route.step()))
                    .flatMap(route -> program.eventGroups().parameters(route.step()).values().stream());
            return Stream.concat(program.invitedParameters(position).stream(), expected)
                    .distinct()
                    .flatMap(parameter -> asValue(parameter, this::isLikely).stream())
                    .filter(interpreted -> interpreted.userAct() instanceof UserAct.Answer)
                    .findFirst();
        }

        /**
         * Reads the utterance as a request whose sample utterance is only a slot. Such a request is recognized only
         * when its step can come next.
         */
        private Optional<InterpretedInput> asSlotOnlyRequest(List<Route> open) {
            for (int expectStep : open.stream().map(Route::step).distinct().toList()) {
                for (UtteranceEventGroup group :
                        program.eventGroups().groupOfStep(expectStep).stream().toList()) {
                    for (String slot : InteractionModelBuilder.samples(program, expectStep, group)
                            .filter(sample -> sample.parts().size() == 1)
                            .flatMap(sample -> sample.slots().stream())
                            .toList()) {
                        if (understander.understandAnswer(
                                                DialogQuestion.forSlot(Intent.of(group.name()), slot), words, context)
                                        instanceof InterpretedAnswer.Given given
                                && given.slots().stream()
                                        .anyMatch(each -> each.name().equals(slot))
                                && isLikely(given)) {
                            return Optional.of(interpretWithoutQuestion(
                                    new UnderstandingResult(Intent.of(group.name(), given.slots()), 1), words));
                        }
                    }
                }
            }
            return Optional.empty();
        }

        /**
         * Returns whether the words are probably a slot value, although no question asked for one. The result is false
         * for a value that its custom slot type does not list, and for an utterance that exactly matches another
         * request.
         */
        private boolean isLikely(InterpretedAnswer.Given given) {
            return given.slots().stream()
                            .flatMap(slot -> slot.values().stream())
                            .allMatch(value -> value.resolutions().stream()
                                            .allMatch(list -> list.slotType().startsWith("AMAZON."))
                                    || value.match().isPresent())
                    && (!exact
                            || given.slots().stream()
                                    .anyMatch(slot -> found.input() instanceof Intent intent
                                            && intent.slots().values().stream()
                                                    .anyMatch(other ->
                                                            other.values().equals(slot.values()))));
        }

        private Optional<InterpretedInput> asValue(
                ActionParameter parameter, Predicate<InterpretedAnswer.Given> likely) {
            return program.eventGroups()
                    .groupWithParameter(parameter, position.currentGroup())
                    .flatMap(group -> {
                        InterpretedAnswer answer = understander.understandAnswer(
                                DialogQuestion.forSlot(
                                        Intent.of(group.name()),
                                        group.slotOf(parameter).orElseThrow()),
                                words,
                                context);
                        return answer instanceof InterpretedAnswer.Given given && !likely.test(given)
                                ? Optional.empty()
                                : interpret(answer, group);
                    });
        }

        /**
         * Reads the utterance as an answer to a confirmation. A reading with a value for any request of the sample is
         * preferred to a plain yes or no.
         */
        private Optional<InterpretedInput> asConfirmation() {
            return activeGroups()
                    .flatMap(group -> {
                        InterpretedAnswer answer =
                                understander.understandAnswer(confirmationQuestion(group), words, context);
                        // If no question is open, a value without a yes or no is not a correction.
                        boolean inPassing = !position.hasQuestion()
                                && answer instanceof InterpretedAnswer.Given given
                                && given.verdict() == Confirmation.NONE;
                        return inPassing ? Stream.empty() : interpret(answer, group).stream();
                    })
                    .min(Comparator.comparing(interpreted -> !(interpreted.userAct() instanceof UserAct.Answer response)
                            || response.values().isEmpty()));
        }

        private Optional<InterpretedInput> asCorrection() {
            return activeGroups()
                    .flatMap(
                            group -> interpret(
                                    understander.understandCorrection(confirmationQuestion(group), words, context),
                                    group)
                                    .stream())
                    .findFirst();
        }

        private Optional<InterpretedInput> asCourtesy() {
            if (exact) {
                return Optional.empty();
            }
            return Stream.of(Remark.THANKS, Remark.PRAISE)
                    .filter(remark ->
                            OwnWords.isAmong(program.builtInText(remark.name().toLowerCase(Locale.ROOT)), words))
                    .findFirst()
                    .map(remark -> new InterpretedInput(UNCLEAR, remark));
        }

        private Optional<InterpretedInput> interpret(InterpretedAnswer answer, UtteranceEventGroup group) {
            return switch (answer) {
                case InterpretedAnswer.Given given -> interpretValues(given, group);
                case InterpretedAnswer.OtherRequest other ->
                    Optional.of(interpretWithoutQuestion(exact ? found : other.understanding(), words));
                case InterpretedAnswer.Unclear unclear -> Optional.empty();
            };
        }

        private Optional<InterpretedInput> interpretValues(InterpretedAnswer.Given given, UtteranceEventGroup group) {
            List<Slot> slots = slotFilter(group).filterAnswer(given.slots());
            if (slots.isEmpty() && given.verdict() == Confirmation.NONE) {
                return Optional.empty();
            }
            String yesOrNo = given.verdict() == Confirmation.DENIED ? Intent.NO : Intent.YES;
            Intent intent = slots.isEmpty() ? Intent.of(yesOrNo) : Intent.of(group.name(), slots);
            return Optional.of(new InterpretedInput(
                    new UnderstandingResult(intent, 1),
                    new UserAct.Answer(given.verdict(), group.valuesByParameters(slots))));
        }

        private ImplausibleSlotFilter slotFilter(UtteranceEventGroup group) {
            return new ImplausibleSlotFilter(program, understander, group, analysis, context);
        }

        /** Returns the group of the open question, followed by the groups that the user has requested in this sample. */
        private Stream<UtteranceEventGroup> activeGroups() {
            return Stream.concat(
                            position.asked.stream()
                                    .limit(1)
                                    .flatMap(
                                            parameter -> program
                                                    .eventGroups()
                                                    .groupWithParameter(parameter, position.currentGroup())
                                                    .stream()),
                            position.topics.stream().flatMap(name -> program.eventGroups().named(name).stream()))
                    .distinct();
        }

        /**
         * Builds the yes-or-no question against which the answer is read. A name on its own fills the one parameter
         * that was asked about, or else the parameter that was last given a name.
         */
        private DialogQuestion confirmationQuestion(UtteranceEventGroup group) {
            var evaluator = program.evaluator(state);
            var slots = new ArrayList<Slot>();
            group.slots()
                    .forEach((name, parameters) -> evaluator
                            .mentionFor(parameters.getFirst())
                            .ifPresent(mention -> slots.add(Slot.of(name, mention.values()))));
            Stream<ActionParameter> names = state.conversationValues().mentions.reversed().stream()
                    .filter(mention -> isNameType(mention.shape()))
                    .map(ConversationValues.Mention::parameter);
            return new DialogQuestion(
                    Intent.of(group.name(), slots),
                    (position.asked.size() == 1 ? position.asked.stream() : names)
                            .flatMap(parameter -> group.slotOf(parameter).stream())
                            .findFirst()
                            .orElse(null),
                    true);
        }

        private static boolean isNameType(SlotShape shape) {
            return shape.type().startsWith("AMAZON.")
                    && BuiltInType.fromSlotType(shape.type()).isEmpty();
        }
    }
}
