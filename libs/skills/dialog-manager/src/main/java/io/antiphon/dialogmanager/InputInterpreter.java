package io.antiphon.dialogmanager;

import static java.util.Objects.requireNonNull;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.DialogState;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Slot;
import io.antiphon.dialogmanager.DialogManager.YesNoAnswer;
import io.antiphon.dialogmanager.PermissionConsentDialog.ConsentDecision;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.understanding.DialogQuestion;
import io.antiphon.understanding.IntentCandidate;
import io.antiphon.understanding.InterpretedAnswer;
import io.antiphon.understanding.LanguageUnderstander;
import io.antiphon.understanding.UnderstandingContext;
import io.antiphon.understanding.UnderstandingResult;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Interprets an input with the skill's interaction model: as the answer to the pending question if it is one, and
 * otherwise as a new request.
 */
final class InputInterpreter {

    private static final UnderstandingResult NOT_UNDERSTOOD = new UnderstandingResult(Intent.of(Intent.FALLBACK), 1);
    private static final DialogQuestion YES_OR_NO = DialogQuestion.toConfirm(Intent.of(Intent.YES));

    private static final double HIGH_CONFIDENCE = 0.9;

    private final InteractionModel model;
    private final LanguageUnderstander understander;
    private final PermissionConsentDialog consentDialog;
    private final ChoiceMatcher choiceMatcher;
    private final AmbiguousHourResolver hours;

    private record Interpretation(UnderstandingResult understanding, DialogAction action) {}

    InputInterpreter(
            InteractionModel model,
            LanguageUnderstander understander,
            PermissionConsentDialog consentDialog,
            ChoiceMatcher choiceMatcher,
            AmbiguousHourResolver hours) {
        this.model = model;
        this.understander = understander;
        this.consentDialog = consentDialog;
        this.choiceMatcher = choiceMatcher;
        this.hours = hours;
    }

    UnderstoodInput interpret(Input input, DialogMemory memory, ZonedDateTime now) {
        UnderstandingContext context = memory.understandingContext(now);
        Interpretation interpretation = switch (memory.pending()) {
            case PendingQuestion.IntentQuestion pending
            when !isInModel(pending.question()) -> asNewRequest(understand(input, context));
            case PendingQuestion.IntentQuestion pending -> {
                Input answer = choiceMatcher.asAnswer(pending.question(), input, memory.offered(), context);
                yield asAnswerTo(pending, readAnswer(pending.question(), answer, context));
            }
            case PendingQuestion.ConsentQuestion pending -> asAnswerTo(pending, readAnswer(YES_OR_NO, input, context));
            case null -> {
                Input request = choiceMatcher
                        .match(input, memory.offered(), context)
                        .map(ChoiceMatcher::selectedEvent)
                        .orElse(input);
                yield asNewRequest(understand(request, context));
            }
        };
        // "Open" with the skill's name starts a new conversation, with an empty memory.
        return new UnderstoodInput(
                input,
                interpretation.understanding(),
                isExactMatch(interpretation, memory),
                interpretation.action(),
                interpretation.understanding().input() instanceof Input.Launch ? DialogMemory.EMPTY : memory,
                now);
    }

    /**
     * Whether to understand the user's words ourselves, in place of the intent that another platform has recognized.
     *
     * @param modelIntent that platform's intent, if it maps to an intent of the model
     */
    boolean prefersOwnUnderstanding(
            ExternalRecognition recognition, Optional<Input> modelIntent, DialogMemory memory, ZonedDateTime now) {
        String words = recognition.words();
        Input meant = modelIntent.orElse(recognition.input());
        boolean known = modelIntent.isPresent() || meant instanceof Input.Launch;
        if (words.isBlank()) {
            return false;
        }
        UnderstandingContext context = memory.understandingContext(now);
        var text = new Input.Text(words);
        if (choiceMatcher.match(text, memory.offered(), context).isPresent()) {
            return true;
        }
        DialogQuestion question = switch (memory.pending()) {
            case PendingQuestion.IntentQuestion pending -> isInModel(pending.question()) ? pending.question() : null;
            case PendingQuestion.ConsentQuestion pending -> YES_OR_NO;
            case null -> null;
        };
        if (question == null) {
            // The skill can do little with an intent that its model lacks. But if the platform matched that intent, the
            // agent's author may have meant to send it, so only a confident result replaces it.
            return !known
                    && (recognition.matched()
                            ? isConfidentCustomIntent(understand(text, context))
                            : !understand(text, context).isFallback());
        }
        if (!known && !recognition.matched()) {
            return true;
        }
        return readAnswer(question, text, context) instanceof InterpretedAnswer.Given
                && (question.yesOrNo() || !(readAnswer(question, meant, context) instanceof InterpretedAnswer.Given));
    }

    /**
     * Whether an intent that another platform has recognized answers the pending question, or comes from words that
     * are one of that intent's samples, with the same slot values.
     */
    boolean isAnswerOrSample(UnderstoodInput understood, String words) {
        if (!(understood.understanding().input() instanceof Intent theirs)) {
            return false;
        }
        if (continuesDialog(theirs, understood.memory())) {
            return true;
        }
        UnderstandingResult own =
                understander.understand(words, understood.memory().understandingContext(understood.now()));
        return own.confidence() == 1
                && own.input() instanceof Intent ours
                && ours.is(theirs.name())
                && ours.slots().keySet().stream()
                        .allMatch(slot -> lowerCaseValues(ours, slot).equals(lowerCaseValues(theirs, slot)));
    }

    List<IntentCandidate> candidates(Input.Text text, UnderstandingContext context) {
        return understander.candidates(text.text(), context);
    }

    YesNoAnswer interpretYesOrNo(Input input, UnderstandingContext context) {
        return switch (readAnswer(YES_OR_NO, input, context)) {
            case InterpretedAnswer.Given given ->
                given.verdict() == Confirmation.CONFIRMED ? YesNoAnswer.YES : YesNoAnswer.NO;
            case InterpretedAnswer.OtherRequest(UnderstandingResult other) ->
                other.is(Intent.REPEAT) || !(other.input() instanceof Intent)
                        ? YesNoAnswer.UNCLEAR
                        : YesNoAnswer.SOMETHING_ELSE;
            case InterpretedAnswer.Unclear unclear -> YesNoAnswer.UNCLEAR;
        };
    }

    /** An answer always has the confidence 1, so it takes its exactness from the request that started the dialog. */
    private static boolean isExactMatch(Interpretation interpretation, DialogMemory memory) {
        Optional<Intent> requested = switch (interpretation.action()) {
            case DialogAction.CallSkill(Intent intent) -> Optional.of(intent);
            case DialogAction.RunDialogModel(Intent intent) -> Optional.of(intent);
            default -> Optional.empty();
        };
        if (requested.isEmpty() || requested.get().is(Intent.FALLBACK)) {
            return false;
        }
        return continuesDialog(requested.get(), memory)
                ? memory.pending() instanceof PendingQuestion.ExactIntentQuestion
                : interpretation.understanding().confidence() == 1;
    }

    private static boolean continuesDialog(Intent intent, DialogMemory memory) {
        return memory.pending() instanceof PendingQuestion.IntentQuestion pending
                && intent.is(pending.question().intent().name());
    }

    private static List<String> lowerCaseValues(Intent intent, String slot) {
        return IntentAnswerApplier.slot(intent, slot).values().stream()
                .map(value -> value.canonical().toLowerCase(Locale.ROOT))
                .toList();
    }

    private static boolean isConfidentCustomIntent(UnderstandingResult understanding) {
        return understanding.confidence() >= HIGH_CONFIDENCE
                && understanding.input() instanceof Intent intent
                && !intent.name().startsWith("AMAZON.");
    }

    /** A new version of the skill may have been published since the question was asked. */
    private boolean isInModel(DialogQuestion question) {
        String slot = question.slot();
        return model.intent(question.intent().name())
                .filter(intent -> slot == null || intent.slot(slot).isPresent())
                .isPresent();
    }

    private UnderstandingResult understand(Input input, UnderstandingContext context) {
        return switch (input) {
            case Input.Text text ->
                hours.resolve(understander.understand(text.text(), context), text.text(), context.now());
            case Intent intent -> new UnderstandingResult(understander.resolve(intent, context), 1);
            default -> new UnderstandingResult(input, 1);
        };
    }

    /** A partner that does its own understanding answers with the same intent, or with a yes or no intent. */
    private InterpretedAnswer readAnswer(DialogQuestion question, Input input, UnderstandingContext context) {
        if (input instanceof Input.Text text) {
            InterpretedAnswer answer = understander.understandAnswer(question, text.text(), context);
            return hours.resolve(answer, question, text.text(), context.now());
        }
        // Silence repeats the question, as it triggers the reprompt on Alexa.
        UnderstandingResult given = understand(
                input instanceof Input.Event event && event.name().equals(Input.Event.NO_INPUT)
                        ? Intent.of(Intent.REPEAT)
                        : input,
                context);
        if (question.yesOrNo() && (given.is(Intent.YES) || given.is(Intent.NO))) {
            return new InterpretedAnswer.Given(
                    given.is(Intent.YES) ? Confirmation.CONFIRMED : Confirmation.DENIED, List.of());
        }
        if (given.input() instanceof Intent intent
                && intent.is(question.intent().name())) {
            List<Slot> slots = intent.slots().values().stream()
                    .filter(slot -> !slot.values().isEmpty())
                    .toList();
            return slots.isEmpty()
                    ? new InterpretedAnswer.Unclear()
                    : new InterpretedAnswer.Given(Confirmation.NONE, slots);
        }
        return given.isFallback() ? new InterpretedAnswer.Unclear() : new InterpretedAnswer.OtherRequest(given);
    }

    private Interpretation asNewRequest(UnderstandingResult understanding) {
        return new Interpretation(
                understanding,
                understanding.input() instanceof Intent intent
                        ? DelegationRules.start(model, intent)
                        : new DialogAction.CallSkill(understanding.input()));
    }

    private Interpretation asAnswerTo(PendingQuestion.IntentQuestion pending, InterpretedAnswer answer) {
        DialogQuestion question = pending.question();
        var again = new DialogAction.ReplyToUser(pending.again(), pending);
        return switch (answer) {
            case InterpretedAnswer.Given given -> {
                Intent intent = IntentAnswerApplier.applyAnswer(question, given);
                yield new Interpretation(new UnderstandingResult(intent, 1), DelegationRules.resume(model, intent));
            }
            case InterpretedAnswer.OtherRequest(UnderstandingResult other)
            when !isForTheSkill(other, pending) -> new Interpretation(other, again);
            case InterpretedAnswer.OtherRequest other -> asNewRequest(other.understanding());
            case InterpretedAnswer.Unclear unclear ->
                new Interpretation(
                        NOT_UNDERSTOOD, reportUnclearSlotValue(question).orElse(again));
        };
    }

    /**
     * A yes or no goes to the skill only if the skill asked the question and can receive that intent. A request to
     * repeat is answered without the skill.
     */
    private boolean isForTheSkill(UnderstandingResult other, PendingQuestion.IntentQuestion pending) {
        if (other.is(Intent.YES) || other.is(Intent.NO)) {
            return !pending.byModel()
                    && (model.intent(((Intent) other.input()).name()).isPresent()
                            || pending.question().intent().name().startsWith("Antiphon."));
        }
        return !other.is(Intent.REPEAT);
    }

    /** A skill that handles each turn itself receives the value "?" when the answer was not a valid number or date. */
    private Optional<DialogAction> reportUnclearSlotValue(DialogQuestion question) {
        Intent intent = question.intent();
        if (question.yesOrNo() || DelegationRules.delegatesAlways(model, intent)) {
            return Optional.empty();
        }
        return model.intent(intent.name())
                .flatMap(definition -> definition.slot(requireNonNull(question.slot())))
                .filter(slot -> BuiltInType.fromSlotType(slot.type()).isPresent())
                .map(slot ->
                        new DialogAction.CallSkill(intent.with(Slot.of(slot.name(), IntentAnswerApplier.NOT_UNDERSTOOD))
                                .withDialogState(DialogState.IN_PROGRESS)));
    }

    private Interpretation asAnswerTo(PendingQuestion.ConsentQuestion pending, InterpretedAnswer answer) {
        return switch (answer) {
            case InterpretedAnswer.Given given -> {
                boolean yes = given.verdict() == Confirmation.CONFIRMED;
                yield new Interpretation(
                        new UnderstandingResult(Intent.of(yes ? Intent.YES : Intent.NO), 1),
                        new DialogAction.ApplyConsent(
                                pending.request(), yes ? ConsentDecision.ACCEPTED : ConsentDecision.DENIED));
            }
            case InterpretedAnswer.OtherRequest(UnderstandingResult other)
            when other.is(Intent.REPEAT) -> new Interpretation(other, consentDialog.askUser(pending));
            case InterpretedAnswer.OtherRequest other -> asNewRequest(other.understanding());
            case InterpretedAnswer.Unclear unclear ->
                new Interpretation(
                        NOT_UNDERSTOOD,
                        pending.askedTwice()
                                ? new DialogAction.ApplyConsent(pending.request(), ConsentDecision.NOT_ANSWERED)
                                : consentDialog.askUser(new PendingQuestion.ConsentQuestion(pending.request(), true)));
        };
    }
}
