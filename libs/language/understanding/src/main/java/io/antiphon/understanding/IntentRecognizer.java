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
final class IntentRecognizer {

    /** The confidence in a sample that was matched with a value that no list has. */
    private static final double UNLISTED_VALUE_CONFIDENCE = 0.8;

    /** The least confidence in a paraphrase of a standard intent. */
    private static final double MIN_STANDARD_INTENT_CONFIDENCE = 0.7;

    private static final double RULED_OUT = -100;

    private final InteractionModel model;
    private final SkillVocabulary vocabulary;
    private final SampleExpander sampleExpander;
    private final IntentClassifier classifier;
    private final SlotFinder slots;
    private final SlotValueResolver values;
    private final SamplePrefixTree samples;
    private final StandardIntentMatcher declared;
    private final StandardIntentMatcher alwaysOn;

    private final InvocationMatcher invocations;

    IntentRecognizer(
            InteractionModel model,
            SkillVocabulary skillVocabulary,
            SampleExpander sampleExpander,
            IntentClassifier classifier,
            SlotFinder slots) {
        this.model = model;
        this.vocabulary = skillVocabulary;
        this.sampleExpander = sampleExpander;
        this.classifier = classifier;
        this.slots = slots;
        this.values = new SlotValueResolver(skillVocabulary);
        this.samples = new SamplePrefixTree(skillVocabulary.language());
        model.intents().forEach(intent -> samples.add(intent, intent.samples()));
        this.declared = new StandardIntentMatcher(
                model.intents().stream().map(IntentDefinition::name).toList(), skillVocabulary.language());
        this.alwaysOn = new StandardIntentMatcher(StandardIntentMatcher.ALWAYS_ON, skillVocabulary.language());

        this.invocations = new InvocationMatcher(model.invocationName(), skillVocabulary.language());
    }

    /**
     * Understands a sentence.
     *
     * @param mayFallBack false to get the model's best intent however poor it is
     */
    UnderstandingResult recognize(
            AnalyzedSentence sentence, UnderstandingContext understandingContext, boolean mayFallBack) {
        List<SampleMatch> fits = SampleMatcher.findMatches(samples, sentence, vocabulary.language());
        return matchExactly(sentence, fits)
                .or(() -> invocations
                        .find(sentence.utterance())
                        .filter(invocation ->
                                mayFallBack || !invocation.requests().isEmpty())
                        .map(invocation -> recognizeInvocation(invocation, understandingContext, mayFallBack)))
                .orElseGet(() -> recognizeInexactly(sentence, fits, understandingContext, mayFallBack));
    }

    boolean isInvocation(AnalyzedSentence sentence) {
        return invocations
                .find(sentence.utterance())
                .filter(InvocationMatcher.Invocation::explicit)
                .isPresent();
    }

    /** The standard intent, or the end of the session, for which the sentence is a fixed phrase. */
    Optional<UnderstandingResult> matchStandardPhrase(AnalyzedSentence sentence) {
        TokenizedUtterance utterance = sentence.utterance();
        return declared.find(utterance)
                .or(() -> alwaysOn.find(utterance))
                .<Input>map(Intent::of)
                .or(() -> new FillerWords(vocabulary.language())
                        .keys(utterance)
                        .filter(key -> vocabulary.language().is(LanguageWordLists.WordList.EXITS, key))
                        .findAny()
                        .map(key -> new Input.SessionEnded(Input.SessionEnded.Reason.USER_LEFT, null)))
                .map(input -> new UnderstandingResult(input, 1));
    }

    private Optional<UnderstandingResult> matchExactly(AnalyzedSentence sentence, List<SampleMatch> fits) {
        return fits.stream()
                .filter(SampleMatch::isExact)
                .findFirst()
                .map(sampleMatch -> toUnderstanding(sampleMatch.intent(), sampleMatch.spans(), sentence, 1))
                .or(() -> declared.find(sentence.utterance())
                        .flatMap(model::intent)
                        .map(intent -> toUnderstanding(intent, List.of(), sentence, 1)));
    }

    private UnderstandingResult recognizeInvocation(
            InvocationMatcher.Invocation invocation, UnderstandingContext understandingContext, boolean mayFallBack) {
        return invocation.requests().stream()
                .map(request -> vocabulary.analyze(request, understandingContext))
                .map(request -> {
                    List<SampleMatch> fits = SampleMatcher.findMatches(samples, request, vocabulary.language());
                    return matchExactly(request, fits)
                            .orElseGet(() -> recognizeInexactly(request, fits, understandingContext, mayFallBack));
                })
                .max(Comparator.comparing((UnderstandingResult each) -> !each.isFallback())
                        .thenComparingDouble(UnderstandingResult::confidence))
                .orElse(new UnderstandingResult(new Input.Launch(), 1));
    }

    private UnderstandingResult recognizeInexactly(
            AnalyzedSentence sentence,
            List<SampleMatch> fits,
            UnderstandingContext understandingContext,
            boolean mayFallBack) {
        var inexactSampleScorer = new InexactSampleScorer(fits, sentence, vocabulary);
        Optional<UnderstandingResult> certain = matchStandardPhrase(sentence)
                .filter(found -> mayFallBack)
                .or(() -> inexactSampleScorer
                        .freeTextMatch()
                        .map(sampleMatch -> toUnderstanding(sampleMatch.intent(), sampleMatch.spans(), sentence, 1)));
        if (certain.isPresent()) {
            return certain.get();
        }
        double threshold = IntentConfidence.threshold(model.fallbackSensitivity());
        Optional<UnderstandingResult> guess = mayFallBack && sentence.size() == 0
                ? Optional.empty()
                : classify(sentence, fits, inexactSampleScorer, understandingContext, mayFallBack);
        return guess.filter(found -> found.confidence() >= threshold || !mayFallBack)
                .or(() -> inexactSampleScorer
                        .slotOnlyMatch(model.intent(Intent.FALLBACK).isEmpty())
                        .map(sampleMatch ->
                                toUnderstanding(sampleMatch.intent(), sampleMatch.spans(), sentence, threshold)))
                .orElseGet(() -> UnderstandingResult.fallback(
                        1 - guess.map(UnderstandingResult::confidence).orElse(0.0)));
    }

    private Optional<UnderstandingResult> classify(
            AnalyzedSentence sentence,
            List<SampleMatch> fits,
            InexactSampleScorer inexactSampleScorer,
            UnderstandingContext understandingContext,
            boolean mayFallBack) {
        return classifier
                .classify(
                        sentence, intent -> isRuledOut(intent, sentence) ? RULED_OUT : inexactSampleScorer.bias(intent))
                .filter(prediction -> !mayFallBack
                        || !(isRuledOut(prediction.intent(), sentence)
                                || isWeakStandardIntentMatch(prediction, sentence)))
                .map(prediction -> {
                    IntentDefinition intent = prediction.intent();
                    List<SlotSpan> fills = slots.find(intent, sentence, fits);
                    double confidence = Math.max(
                            prediction.confidence(),
                            inexactSampleScorer.hasCleanMatch(intent) ? UNLISTED_VALUE_CONFIDENCE : 0);
                    if (confidence < IntentConfidence.threshold(model.fallbackSensitivity())) {
                        confidence = Math.max(
                                confidence, confidenceWithTypicalValues(intent, fills, sentence, understandingContext));
                    }
                    return toUnderstanding(intent, fills, sentence, confidence);
                });
    }

    /** To a sentence model, "not sure" lies close to both "sure" and "no". */
    private boolean isRuledOut(IntentDefinition intent, AnalyzedSentence sentence) {
        LanguageWordLists language = vocabulary.language();
        return switch (intent.name()) {
            case Intent.YES -> language.hasNegationOrDoubt(sentence.utterance());
            case Intent.NO ->
                language.phrases(LanguageWordLists.WordList.DOUBTS).occurIn(sentence.utterance());
            default -> false;
        };
    }

    /** All short remarks look alike, so "hello" lies closer to "goodbye" than to any request, and must not stop the skill. */
    private boolean isWeakStandardIntentMatch(IntentClassifier.Prediction prediction, AnalyzedSentence sentence) {
        return !vocabulary.language().phrasesOf(prediction.intent().name()).isEmpty()
                && (prediction.confidence() < MIN_STANDARD_INTENT_CONFIDENCE
                        || vocabulary.language().namesAStandardIntent(sentence.utterance())
                        || new FillerWords(vocabulary.language()).coverAllOf(sentence.utterance()));
    }

    /** A long title makes a sentence unlike every sample. With a typical value in its place the likeness shows. */
    private double confidenceWithTypicalValues(
            IntentDefinition intent,
            List<SlotSpan> fills,
            AnalyzedSentence sentence,
            UnderstandingContext understandingContext) {
        List<SlotSpan> unlisted = fills.stream()
                .filter(slotSpan -> sentence.value(slotSpan.slot().type(), slotSpan.from(), slotSpan.to())
                        .isEmpty())
                .toList();
        List<UtteranceWord> words = sentence.utterance().words();
        // Without a word of the intent's own, the typical value would be all the evidence.
        boolean anchored = IntStream.range(0, words.size())
                .filter(i -> unlisted.stream().noneMatch(slotSpan -> slotSpan.covers(i)))
                .mapToObj(i -> words.get(i).form())
                .anyMatch(form -> !vocabulary.language().isFunctionWord(form)
                        && vocabulary.intentsWith(form).contains(intent.name()));
        if (unlisted.isEmpty() || !anchored) {
            return 0;
        }
        var text = new StringBuilder(sentence.utterance().text());
        unlisted.reversed()
                .forEach(slotSpan -> text.replace(
                        words.get(slotSpan.from()).start(),
                        words.get(slotSpan.to() - 1).end(),
                        sampleExpander.typicalValue(slotSpan.slot())));
        return classifier
                .classify(vocabulary.analyze(text.toString(), understandingContext), any -> 0)
                .filter(prediction -> prediction.intent().name().equals(intent.name()))
                .map(prediction -> prediction.confidence() * UNLISTED_VALUE_CONFIDENCE)
                .orElse(0.0);
    }

    private UnderstandingResult toUnderstanding(
            IntentDefinition intent, List<SlotSpan> fills, AnalyzedSentence sentence, double confidence) {
        return new UnderstandingResult(values.intent(intent, fills, sentence), confidence);
    }
}
