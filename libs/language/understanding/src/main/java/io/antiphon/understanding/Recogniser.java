package io.antiphon.understanding;

import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Decides what a sentence means when no question is pending: by the surest means that has an answer. */
final class Recogniser {

    /** The confidence in a sample that was matched with a value that no list has. */
    private static final double FRAMED = 0.8;

    /** The least confidence in a paraphrase of a standard intent. */
    private static final double STANDARD = 0.7;

    private static final double RULED_OUT = -100;

    private final InteractionModel model;
    private final Lexicon lexicon;
    private final Examples examples;
    private final IntentClassifier classifier;
    private final SlotFinder slots;
    private final SlotValues values;
    private final SampleTree samples;
    private final StandardIntents declared;
    private final StandardIntents alwaysOn;

    private final Invocations invocations;

    Recogniser(
            InteractionModel model, Lexicon lexicon, Examples examples, IntentClassifier classifier, SlotFinder slots) {
        this.model = model;
        this.lexicon = lexicon;
        this.examples = examples;
        this.classifier = classifier;
        this.slots = slots;
        this.values = new SlotValues(lexicon);
        this.samples = new SampleTree(lexicon.language());
        model.intents().forEach(intent -> samples.add(intent, intent.samples()));
        this.declared = new StandardIntents(
                model.intents().stream().map(IntentDefinition::name).toList(), lexicon.language());
        this.alwaysOn = new StandardIntents(StandardIntents.ALWAYS_ON, lexicon.language());

        this.invocations = new Invocations(model.invocationName(), lexicon.language());
    }

    /**
     * Understands a sentence.
     *
     * @param mayFallBack false to get the model's best intent however poor it is
     */
    Understanding recognise(Sentence sentence, Situation situation, boolean mayFallBack) {
        List<Fit> fits = SampleSearch.fits(samples, sentence, lexicon.language());
        return exact(sentence, fits)
                .or(() -> invocations
                        .find(sentence.utterance())
                        .filter(invocation ->
                                mayFallBack || !invocation.requests().isEmpty())
                        .map(invocation -> invoked(invocation, situation, mayFallBack)))
                .orElseGet(() -> inexact(sentence, fits, situation, mayFallBack));
    }

    boolean isInvocation(Sentence sentence) {
        return invocations
                .find(sentence.utterance())
                .filter(Invocations.Invocation::explicit)
                .isPresent();
    }

    /** The standard intent, or the end of the session, for which the sentence is a fixed phrase. */
    Optional<Understanding> standard(Sentence sentence) {
        Utterance utterance = sentence.utterance();
        return declared.find(utterance)
                .or(() -> alwaysOn.find(utterance))
                .<Input>map(Intent::of)
                .or(() -> new Fillers(lexicon.language())
                        .keys(utterance)
                        .filter(key -> lexicon.language().is(Language.WordList.EXITS, key))
                        .findAny()
                        .map(key -> new Input.SessionEnded(Input.SessionEnded.Reason.USER_LEFT, null)))
                .map(input -> new Understanding(input, 1));
    }

    private Optional<Understanding> exact(Sentence sentence, List<Fit> fits) {
        return fits.stream()
                .filter(Fit::isExact)
                .findFirst()
                .map(fit -> understood(fit.intent(), fit.fills(), sentence, 1))
                .or(() -> declared.find(sentence.utterance())
                        .flatMap(model::intent)
                        .map(intent -> understood(intent, List.of(), sentence, 1)));
    }

    private Understanding invoked(Invocations.Invocation invocation, Situation situation, boolean mayFallBack) {
        return invocation.requests().stream()
                .map(request -> lexicon.read(request, situation))
                .map(request -> {
                    List<Fit> fits = SampleSearch.fits(samples, request, lexicon.language());
                    return exact(request, fits).orElseGet(() -> inexact(request, fits, situation, mayFallBack));
                })
                .max(Comparator.comparing((Understanding each) -> !each.isFallback())
                        .thenComparingDouble(Understanding::confidence))
                .orElse(new Understanding(new Input.Launch(), 1));
    }

    private Understanding inexact(Sentence sentence, List<Fit> fits, Situation situation, boolean mayFallBack) {
        var frames = new Frames(fits, sentence, lexicon);
        Optional<Understanding> certain = standard(sentence)
                .filter(found -> mayFallBack)
                .or(() -> frames.query().map(fit -> understood(fit.intent(), fit.fills(), sentence, 1)));
        if (certain.isPresent()) {
            return certain.get();
        }
        double threshold = Evidence.threshold(model.fallbackSensitivity());
        Optional<Understanding> guess = mayFallBack && sentence.size() == 0
                ? Optional.empty()
                : guess(sentence, fits, frames, situation, mayFallBack);
        return guess.filter(found -> found.confidence() >= threshold || !mayFallBack)
                .or(() -> frames.bare(model.intent(Intent.FALLBACK).isEmpty())
                        .map(fit -> understood(fit.intent(), fit.fills(), sentence, threshold)))
                .orElseGet(() -> Understanding.fallback(
                        1 - guess.map(Understanding::confidence).orElse(0.0)));
    }

    private Optional<Understanding> guess(
            Sentence sentence, List<Fit> fits, Frames frames, Situation situation, boolean mayFallBack) {
        return classifier
                .guess(sentence, intent -> isRuledOut(intent, sentence) ? RULED_OUT : frames.bias(intent))
                .filter(guess ->
                        !mayFallBack || !(isRuledOut(guess.intent(), sentence) || isOnlyAsShort(guess, sentence)))
                .map(guess -> {
                    IntentDefinition intent = guess.intent();
                    List<Fill> fills = slots.find(intent, sentence, fits);
                    double confidence = Math.max(guess.confidence(), frames.vouchFor(intent) ? FRAMED : 0);
                    if (confidence < Evidence.threshold(model.fallbackSensitivity())) {
                        confidence = Math.max(confidence, withTypicalValues(intent, fills, sentence, situation));
                    }
                    return understood(intent, fills, sentence, confidence);
                });
    }

    /** To a sentence model, "not sure" lies close to both "sure" and "no". */
    private boolean isRuledOut(IntentDefinition intent, Sentence sentence) {
        Language language = lexicon.language();
        return switch (intent.name()) {
            case Intent.YES -> language.isReserved(sentence.utterance());
            case Intent.NO -> language.phrases(Language.WordList.DOUBTS).occurIn(sentence.utterance());
            default -> false;
        };
    }

    /** All short remarks look alike, so "hello" lies closer to "goodbye" than to any request, and must not stop the skill. */
    private boolean isOnlyAsShort(IntentClassifier.Guess guess, Sentence sentence) {
        return !lexicon.language().phrasesOf(guess.intent().name()).isEmpty()
                && (guess.confidence() < STANDARD
                        || lexicon.language().namesAStandardIntent(sentence.utterance())
                        || new Fillers(lexicon.language()).areAll(sentence.utterance()));
    }

    /** A long title makes a sentence unlike every sample. With a typical value in its place the likeness shows. */
    private double withTypicalValues(
            IntentDefinition intent, List<Fill> fills, Sentence sentence, Situation situation) {
        List<Fill> unlisted = fills.stream()
                .filter(fill -> sentence.value(fill.slot().type(), fill.from(), fill.to())
                        .isEmpty())
                .toList();
        List<Word> words = sentence.utterance().words();
        // Without a word of the intent's own, the typical value would be all the evidence.
        boolean anchored = IntStream.range(0, words.size())
                .filter(i -> unlisted.stream().noneMatch(fill -> fill.covers(i)))
                .mapToObj(i -> words.get(i).form())
                .anyMatch(form -> !lexicon.language().isFunctionWord(form)
                        && lexicon.intentsWith(form).contains(intent.name()));
        if (unlisted.isEmpty() || !anchored) {
            return 0;
        }
        var text = new StringBuilder(sentence.utterance().text());
        unlisted.reversed()
                .forEach(fill -> text.replace(
                        words.get(fill.from()).start(), words.get(fill.to() - 1).end(), examples.standIn(fill.slot())));
        return classifier
                .guess(lexicon.read(text.toString(), situation), any -> 0)
                .filter(guess -> guess.intent().name().equals(intent.name()))
                .map(guess -> guess.confidence() * FRAMED)
                .orElse(0.0);
    }

    private Understanding understood(IntentDefinition intent, List<Fill> fills, Sentence sentence, double confidence) {
        return new Understanding(values.intent(intent, fills, sentence), confidence);
    }
}
