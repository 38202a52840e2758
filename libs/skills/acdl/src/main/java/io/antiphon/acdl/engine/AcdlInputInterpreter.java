package io.antiphon.acdl.engine;

import io.antiphon.acdl.engine.StepRouteFinder.Route;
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
import io.antiphon.understanding.LanguageUnderstander;
import io.antiphon.understanding.QuestionAnswer;
import io.antiphon.understanding.UnderstandingContext;
import io.antiphon.understanding.UnderstandingResult;
import io.antiphon.understanding.UtteranceAnalysis;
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
record AcdlInputInterpreter(LocalizedProgram stage, LanguageUnderstander understander) {

    private static final UnderstandingResult UNCLEAR = new UnderstandingResult(Intent.of(Intent.FALLBACK), 1);

    InterpretedInput interpret(Input input, AcdlState acdlState, UnderstandingContext understandingContext) {
        return switch (input) {
            case Input.Text text -> new UtteranceInterpreter(text.text(), acdlState, understandingContext).interpret();
            case Intent intent -> interpretIntent(intent, understandingContext);
            case Input.Event silence -> new InterpretedInput(new UnderstandingResult(input, 1), Remark.SILENCE);
            default -> interpretWithoutQuestion(new UnderstandingResult(input, 1), "");
        };
    }

    private InterpretedInput interpretIntent(Intent given, UnderstandingContext understandingContext) {
        return stage.eventGroups()
                .stepOfEvent(given.name())
                .map(site -> {
                    EventGroup eventGroup =
                            stage.eventGroups().groupOfStep(site).orElseThrow();
                    Map<String, ActionParameter> fields = stage.eventGroups()
                            .parameters(stage.eventGroups().firstStepWithSameEvent(site, eventGroup));
                    List<Slot> slots = given.slots().values().stream()
                            .map(slot -> Slot.of(
                                    Optional.ofNullable(fields.get(slot.name()))
                                            .flatMap(eventGroup::slotOf)
                                            .orElse(slot.name()),
                                    slot.values().stream()
                                            .filter(value -> !value.value().equals("?"))
                                            .toList()))
                            .toList();
                    return interpretWithoutQuestion(
                            new UnderstandingResult(
                                    understander.resolve(Intent.of(eventGroup.name(), slots), understandingContext), 1),
                            stage.expect(site).event().name());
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
                        new UserAct.Response(
                                intent.is(Intent.YES) ? Confirmation.CONFIRMED : Confirmation.DENIED, Map.of()));
            case Intent intent ->
                new InterpretedInput(
                        found,
                        topicOf(found)
                                .<UserAct>map(eventGroup -> new UserAct.Request(
                                        eventGroup, List.copyOf(intent.slots().values()), words))
                                .orElse(InteractionModelBuilder.REMARKS.getOrDefault(intent.name(), Remark.UNCLEAR)));
            default -> new InterpretedInput(new UnderstandingResult(Intent.of(Intent.STOP), 1), Remark.STOP);
        };
    }

    private Optional<EventGroup> topicOf(UnderstandingResult found) {
        return found.input() instanceof Intent intent ? stage.eventGroups().named(intent.name()) : Optional.empty();
    }

    /** Interprets one text utterance. */
    private final class UtteranceInterpreter {

        private final String words;
        private final AcdlState acdlState;
        private final ConversationPosition conversationPosition;
        private final UnderstandingContext understandingContext;
        private final UnderstandingResult found;
        private final UtteranceAnalysis utteranceAnalysis;
        private final boolean exact;

        UtteranceInterpreter(String words, AcdlState acdlState, UnderstandingContext understandingContext) {
            this.words = words;
            this.acdlState = acdlState;
            this.conversationPosition = acdlState.standing;
            this.understandingContext = understandingContext;
            this.utteranceAnalysis = understander.analyze(words, understandingContext);
            UnderstandingResult whole = understander.understand(words, understandingContext);
            this.found = whole.input() instanceof Intent intent
                    ? new UnderstandingResult(
                            Intent.of(
                                    intent.name(),
                                    topicOf(whole)
                                            .map(eventGroup -> new ImplausibleSlotFilter(
                                                            stage,
                                                            understander,
                                                            eventGroup,
                                                            utteranceAnalysis,
                                                            understandingContext)
                                                    .filterRequest(
                                                            intent.slots().values(), words))
                                            .orElse(List.of())),
                            whole.confidence())
                    : whole;
            this.exact = found.confidence() == 1 && !found.isFallback();
        }

        InterpretedInput interpret() {
            if (!acdlState.failed.isEmpty() && OwnWords.isAmong(stage.builtInText("retry"), words)) {
                return new InterpretedInput(found, Remark.RETRY);
            }
            boolean verdict = exact && (found.is(Intent.YES) || found.is(Intent.NO));
            Optional<InterpretedInput> special = switch (conversationPosition.waiting) {
                case VALUE ->
                    asValue(conversationPosition.asked.getFirst(), any -> true).or(this::asCorrection);
                case CONFIRMATION ->
                    verdict ? Optional.empty() : asConfirmation().or(this::asCorrection);
                default -> withoutOpenQuestion();
            };
            InterpretedInput interpretedInput =
                    special.or(this::asCourtesy).orElseGet(() -> interpretWithoutQuestion(found, words));
            if (exact) {
                return interpretedInput;
            }
            UserAct userAct = new UnintendedActionFilter(
                            stage, understander, acdlState, words, utteranceAnalysis, understandingContext)
                    .applyTo(interpretedInput.meaning());
            return new InterpretedInput(
                    userAct.equals(Remark.UNCLEAR) ? UNCLEAR : interpretedInput.understanding(), userAct);
        }

        private Optional<InterpretedInput> withoutOpenQuestion() {
            List<Route> open = new StepRouteFinder(stage, acdlState).nextExpectations();
            Optional<EventGroup> topic = topicOf(found);
            if (topic.isPresent()
                    ? exact
                            && open.stream()
                                    .anyMatch(route -> topic.get().expectSteps().contains(route.step()))
                    : exact) {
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
                    .filter(route -> !stage.lookahead().isRequest(route.step()))
                    .flatMap(route -> stage.eventGroups().parameters(route.step()).values().stream());
            return Stream.concat(stage.invitedParameters(conversationPosition).stream(), expected)
                    .distinct()
                    .flatMap(parameter -> asValue(parameter, this::isLikely).stream())
                    .filter(interpretedInput -> interpretedInput.meaning() instanceof UserAct.Response)
                    .findFirst();
        }

        /**
         * Reads the utterance as a request whose sample utterance is only a slot. Such a request is recognized only
         * when its step can come next.
         */
        private Optional<InterpretedInput> asSlotOnlyRequest(List<Route> open) {
            for (int site : open.stream().map(Route::step).distinct().toList()) {
                for (EventGroup eventGroup :
                        stage.eventGroups().groupOfStep(site).stream().toList()) {
                    for (String slot : InteractionModelBuilder.samples(stage, site, eventGroup)
                            .filter(sample -> sample.parts().size() == 1)
                            .flatMap(sample -> sample.slots().stream())
                            .toList()) {
                        if (understander.understandAnswer(
                                                DialogQuestion.forSlot(Intent.of(eventGroup.name()), slot),
                                                words,
                                                understandingContext)
                                        instanceof QuestionAnswer.Given given
                                && given.slots().stream()
                                        .anyMatch(each -> each.name().equals(slot))
                                && isLikely(given)) {
                            return Optional.of(interpretWithoutQuestion(
                                    new UnderstandingResult(Intent.of(eventGroup.name(), given.slots()), 1), words));
                        }
                    }
                }
            }
            return Optional.empty();
        }

        /**
         * Returns whether the words are probably a value, when no question requires one. A value that its slot type
         * does not list is not, and neither is an utterance that exactly matches another request.
         */
        private boolean isLikely(QuestionAnswer.Given given) {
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

        private Optional<InterpretedInput> asValue(ActionParameter parameter, Predicate<QuestionAnswer.Given> likely) {
            return stage.eventGroups()
                    .groupWithParameter(parameter, conversationPosition.currentGroup())
                    .flatMap(eventGroup -> {
                        QuestionAnswer answer = understander.understandAnswer(
                                DialogQuestion.forSlot(
                                        Intent.of(eventGroup.name()),
                                        eventGroup.slotOf(parameter).orElseThrow()),
                                words,
                                understandingContext);
                        return answer instanceof QuestionAnswer.Given given && !likely.test(given)
                                ? Optional.empty()
                                : interpret(answer, eventGroup);
                    });
        }

        /**
         * Reads the utterance as an answer to a confirmation. A reading with a value for any request of the sample is
         * preferred to a plain yes or no.
         */
        private Optional<InterpretedInput> asConfirmation() {
            return activeGroups()
                    .flatMap(eventGroup -> {
                        QuestionAnswer answer = understander.understandAnswer(
                                confirmationQuestion(eventGroup), words, understandingContext);
                        // If no question is open, a value without a yes or no is not a correction.
                        boolean inPassing = !conversationPosition.hasQuestion()
                                && answer instanceof QuestionAnswer.Given given
                                && given.verdict() == Confirmation.NONE;
                        return inPassing ? Stream.empty() : interpret(answer, eventGroup).stream();
                    })
                    .min(Comparator.comparing(
                            interpretedInput -> !(interpretedInput.meaning() instanceof UserAct.Response response)
                                    || response.values().isEmpty()));
        }

        private Optional<InterpretedInput> asCorrection() {
            return activeGroups()
                    .flatMap(eventGroup -> interpret(
                            understander.understandCorrection(
                                    confirmationQuestion(eventGroup), words, understandingContext),
                            eventGroup)
                            .stream())
                    .findFirst();
        }

        private Optional<InterpretedInput> asCourtesy() {
            return Stream.of(Remark.THANKS, Remark.PRAISE)
                    .filter(remark -> !exact
                            && OwnWords.isAmong(stage.builtInText(remark.name().toLowerCase(Locale.ROOT)), words))
                    .findFirst()
                    .map(remark -> new InterpretedInput(UNCLEAR, remark));
        }

        private Optional<InterpretedInput> interpret(QuestionAnswer answer, EventGroup eventGroup) {
            return switch (answer) {
                case QuestionAnswer.Given given ->
                    Optional.of(new ImplausibleSlotFilter(
                                            stage, understander, eventGroup, utteranceAnalysis, understandingContext)
                                    .filterAnswer(given.slots()))
                            .filter(slots -> !slots.isEmpty() || given.verdict() != Confirmation.NONE)
                            .map(slots -> new InterpretedInput(
                                    new UnderstandingResult(
                                            slots.isEmpty()
                                                    ? Intent.of(
                                                            given.verdict() == Confirmation.DENIED
                                                                    ? Intent.NO
                                                                    : Intent.YES)
                                                    : Intent.of(eventGroup.name(), slots),
                                            1),
                                    new UserAct.Response(given.verdict(), eventGroup.valuesByParameters(slots))));
                case QuestionAnswer.OtherRequest other ->
                    Optional.of(interpretWithoutQuestion(exact ? found : other.understanding(), words));
                case QuestionAnswer.Unclear unclear -> Optional.empty();
            };
        }

        private Stream<EventGroup> activeGroups() {
            return Stream.concat(
                            conversationPosition.asked.stream()
                                    .limit(1)
                                    .flatMap(parameter -> stage
                                            .eventGroups()
                                            .groupWithParameter(parameter, conversationPosition.currentGroup())
                                            .stream()),
                            conversationPosition.topics.stream()
                                    .flatMap(name -> stage.eventGroups().named(name).stream()))
                    .distinct();
        }

        /**
         * Builds the yes-or-no question against which the answer is read. A name on its own fills the one parameter
         * that was asked about, or else the parameter that was last given a name.
         */
        private DialogQuestion confirmationQuestion(EventGroup eventGroup) {
            var values = stage.values(acdlState);
            var slots = new ArrayList<Slot>();
            eventGroup
                    .slots()
                    .forEach((name, parameters) -> values.mentionFor(parameters.getFirst())
                            .ifPresent(mention -> slots.add(Slot.of(name, mention.values()))));
            Stream<ActionParameter> names = acdlState.context.mentions.reversed().stream()
                    .filter(mention -> isNameType(mention.shape()))
                    .map(ConversationFacts.Mention::parameter);
            return new DialogQuestion(
                    Intent.of(eventGroup.name(), slots),
                    (conversationPosition.asked.size() == 1 ? conversationPosition.asked.stream() : names)
                            .flatMap(parameter -> eventGroup.slotOf(parameter).stream())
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
