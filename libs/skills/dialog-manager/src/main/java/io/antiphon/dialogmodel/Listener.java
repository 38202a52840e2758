package io.antiphon.dialogmodel;

import static java.util.Objects.requireNonNull;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.DialogState;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Slot;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.understanding.Answer;
import io.antiphon.understanding.Question;
import io.antiphon.understanding.Situation;
import io.antiphon.understanding.Understander;
import io.antiphon.understanding.Understanding;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;

/** Takes a user's input as the answer to the pending question if it is one, and as a new request if not. */
final class Listener {

    private static final Understanding NOT_UNDERSTOOD = new Understanding(Intent.of(Intent.FALLBACK), 1);
    private static final Question YES_OR_NO = Question.toConfirm(Intent.of(Intent.YES));

    private static final double SURE = 0.9;

    private final InteractionModel model;
    private final Understander understander;
    private final Consents consents;
    private final Selections selections;

    private record Heard(Understanding understanding, Move move) {}

    Listener(InteractionModel model, Understander understander, Consents consents, Selections selections) {
        this.model = model;
        this.understander = understander;
        this.consents = consents;
        this.selections = selections;
    }

    Hearing hear(Input input, DialogMemory memory, ZonedDateTime now) {
        Situation situation = memory.situation(now);
        Heard heard = switch (memory.pending()) {
            case Pending.AboutIntent pending
            when !isInModel(pending.question()) -> request(understand(input, situation));
            case Pending.AboutIntent pending ->
                about(
                        pending,
                        answer(
                                pending.question(),
                                selections.asAnswer(pending.question(), input, memory.offered(), situation),
                                situation));
            case Pending.Consent pending -> about(pending, answer(YES_OR_NO, input, situation));
            case null ->
                request(understand(
                        selections
                                .of(input, memory.offered(), situation)
                                .map(Selections::event)
                                .orElse(input),
                        situation));
        };
        // "Open" and the skill's name start a conversation that remembers nothing.
        return new Hearing(
                input,
                heard.understanding(),
                heard.move(),
                heard.understanding().input() instanceof Input.Launch ? DialogMemory.EMPTY : memory,
                now);
    }

    /**
     * Whether the words say more than the intent that another platform has made of them.
     *
     * @param translated that intent, if it is one of the model's
     */
    boolean prefersWords(Recognised recognised, Optional<Input> translated, DialogMemory memory, ZonedDateTime now) {
        String words = recognised.words();
        Input meant = translated.orElse(recognised.input());
        boolean known = translated.isPresent() || meant instanceof Input.Launch;
        if (words.isBlank()) {
            return false;
        }
        Situation situation = memory.situation(now);
        var text = new Input.Text(words);
        if (selections.of(text, memory.offered(), situation).isPresent()) {
            return true;
        }
        Question question = switch (memory.pending()) {
            case Pending.AboutIntent pending -> isInModel(pending.question()) ? pending.question() : null;
            case Pending.Consent pending -> YES_OR_NO;
            case null -> null;
        };
        if (question == null) {
            // An intent that the model lacks is of little use to the skill, but the agent's author may have meant it.
            return !known
                    && (recognised.matched()
                            ? isSurelyTheSkills(understand(text, situation))
                            : !understand(text, situation).isFallback());
        }
        if (!known && !recognised.matched()) {
            return true;
        }
        return answer(question, text, situation) instanceof Answer.Given
                && (question.yesOrNo() || !(answer(question, meant, situation) instanceof Answer.Given));
    }

    Dialogs.Verdict verdict(Input input, Situation situation) {
        return switch (answer(YES_OR_NO, input, situation)) {
            case Answer.Given given ->
                given.verdict() == Confirmation.CONFIRMED ? Dialogs.Verdict.YES : Dialogs.Verdict.NO;
            case Answer.Other(Understanding other) ->
                other.is(Intent.REPEAT) || !(other.input() instanceof Intent)
                        ? Dialogs.Verdict.UNCLEAR
                        : Dialogs.Verdict.SOMETHING_ELSE;
            case Answer.Unclear unclear -> Dialogs.Verdict.UNCLEAR;
        };
    }

    private static boolean isSurelyTheSkills(Understanding understanding) {
        return understanding.confidence() >= SURE
                && understanding.input() instanceof Intent intent
                && !intent.name().startsWith("AMAZON.");
    }

    /** A new version of the skill may have been published since it was asked. */
    private boolean isInModel(Question question) {
        String slot = question.slot();
        return model.intent(question.intent().name())
                .filter(intent -> slot == null || intent.slot(slot).isPresent())
                .isPresent();
    }

    private Understanding understand(Input input, Situation situation) {
        return switch (input) {
            case Input.Text text -> understander.understand(text.text(), situation);
            case Intent intent -> new Understanding(understander.resolve(intent, situation), 1);
            default -> new Understanding(input, 1);
        };
    }

    /** A partner that understands the words itself answers with the same intent, or with a yes or no. */
    private Answer answer(Question question, Input input, Situation situation) {
        if (input instanceof Input.Text text) {
            return understander.answer(question, text.text(), situation);
        }
        // Silence gets the question again, as it gets Alexa's reprompt.
        Understanding given = understand(
                input instanceof Input.Event event && event.name().equals(Input.Event.NO_INPUT)
                        ? Intent.of(Intent.REPEAT)
                        : input,
                situation);
        if (question.yesOrNo() && (given.is(Intent.YES) || given.is(Intent.NO))) {
            return new Answer.Given(given.is(Intent.YES) ? Confirmation.CONFIRMED : Confirmation.DENIED, List.of());
        }
        if (given.input() instanceof Intent intent
                && intent.is(question.intent().name())) {
            List<Slot> slots = intent.slots().values().stream()
                    .filter(slot -> !slot.values().isEmpty())
                    .toList();
            return slots.isEmpty() ? new Answer.Unclear() : new Answer.Given(Confirmation.NONE, slots);
        }
        return given.isFallback() ? new Answer.Unclear() : new Answer.Other(given);
    }

    private Heard request(Understanding understanding) {
        return new Heard(
                understanding,
                understanding.input() instanceof Intent intent
                        ? Strategies.start(model, intent)
                        : new Move.Call(understanding.input()));
    }

    private Heard about(Pending.AboutIntent pending, Answer answer) {
        Question question = pending.question();
        var again = new Move.Say(pending.again(), pending);
        return switch (answer) {
            case Answer.Given given -> {
                Intent intent = Progress.after(question, given);
                yield new Heard(new Understanding(intent, 1), Strategies.resume(model, intent));
            }
            case Answer.Other(Understanding other) when !isForTheSkill(other, pending) -> new Heard(other, again);
            case Answer.Other other -> request(other.understanding());
            case Answer.Unclear unclear ->
                new Heard(NOT_UNDERSTOOD, notUnderstood(question).orElse(again));
        };
    }

    /** The skill cannot know what a yes or no means to a question that it never heard, nor take an intent that it lacks. */
    private boolean isForTheSkill(Understanding other, Pending.AboutIntent pending) {
        if (other.is(Intent.YES) || other.is(Intent.NO)) {
            return !pending.byModel()
                    && (model.intent(((Intent) other.input()).name()).isPresent()
                            || pending.question().intent().name().startsWith("Antiphon."));
        }
        return !other.is(Intent.REPEAT);
    }

    /** A skill that sees each turn learns from a "?" that the answer was no number or date. */
    private Optional<Move> notUnderstood(Question question) {
        Intent intent = question.intent();
        if (question.yesOrNo() || Strategies.delegatesAlways(model, intent)) {
            return Optional.empty();
        }
        return model.intent(intent.name())
                .flatMap(definition -> definition.slot(requireNonNull(question.slot())))
                .filter(slot -> BuiltInType.named(slot.type()).isPresent())
                .map(slot -> new Move.Call(intent.with(Slot.of(slot.name(), Progress.NOT_UNDERSTOOD))
                        .withDialogState(DialogState.IN_PROGRESS)));
    }

    private Heard about(Pending.Consent pending, Answer answer) {
        return switch (answer) {
            case Answer.Given given -> {
                boolean yes = given.verdict() == Confirmation.CONFIRMED;
                yield new Heard(
                        new Understanding(Intent.of(yes ? Intent.YES : Intent.NO), 1),
                        new Move.Decide(
                                pending.request(), yes ? Consents.Decision.ACCEPTED : Consents.Decision.DENIED));
            }
            case Answer.Other(Understanding other)
            when other.is(Intent.REPEAT) -> new Heard(other, consents.question(pending));
            case Answer.Other other -> request(other.understanding());
            case Answer.Unclear unclear ->
                new Heard(
                        NOT_UNDERSTOOD,
                        pending.askedTwice()
                                ? new Move.Decide(pending.request(), Consents.Decision.NOT_ANSWERED)
                                : consents.question(new Pending.Consent(pending.request(), true)));
        };
    }
}
