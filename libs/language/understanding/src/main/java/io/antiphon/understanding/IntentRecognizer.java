package io.antiphon.understanding;

import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decides what a sentence means when no question is pending. It tries the most reliable method first: an exact sample,
 * the skill's invocation name, a standard phrase, a free-text sample, and then the classifier.
 */
final class IntentRecognizer {

    /** The confidence for a sample that matched with an unlisted slot value. */
    private static final double UNLISTED_VALUE_CONFIDENCE = 0.8;

    /** The minimum confidence for a paraphrase of a standard intent. */
    private static final double MIN_STANDARD_INTENT_CONFIDENCE = 0.7;

    private static final double RULED_OUT = -100;

    private final InteractionModel model;
    private final SkillVocabulary vocabulary;
    private final SampleExpander expander;
    private final IntentClassifier classifier;
    private final SlotFinder slots;
    private final SlotValueResolver values;
    private final SamplePrefixTree samples;
    private final StandardIntentMatcher declared;
    private final StandardIntentMatcher alwaysOn;

    private final InvocationMatcher invocations;

    IntentRecognizer(
            InteractionModel model,
            SkillVocabulary vocabulary,
            SampleExpander expander,
            IntentClassifier classifier,
            SlotFinder slots) {
        this.model = model;
        this.vocabulary = vocabulary;
        this.expander = expander;
        this.classifier = classifier;
        this.slots = slots;
        this.values = new SlotValueResolver(vocabulary);
        this.samples = new SamplePrefixTree(vocabulary.language());
        model.intents().forEach(intent -> samples.add(intent, intent.samples()));
        this.declared = new StandardIntentMatcher(
                model.intents().stream().map(IntentDefinition::name).toList(), vocabulary.language());
        this.alwaysOn = new StandardIntentMatcher(StandardIntentMatcher.ALWAYS_ON, vocabulary.language());

        this.invocations = new InvocationMatcher(model.invocationName(), vocabulary.language());
    }

    /**
     * Recognizes the intent and slots of a sentence.
     *
     * @param mayFallBack false to return the model's best intent, however low its confidence is
     */
    UnderstandingResult recognize(UtteranceWithSlotValues sentence, UnderstandingContext context, boolean mayFallBack) {
        List<SampleMatch> matches = SampleMatcher.findMatches(samples, sentence, vocabulary.language());
        return matchExactly(sentence, matches)
                .or(() -> invocations
                        .find(sentence.utterance())
                        .filter(invocation ->
                                mayFallBack || !invocation.requests().isEmpty())
                        .map(invocation -> recognizeInvocation(invocation, context, mayFallBack)))
                .orElseGet(() -> recognizeInexactly(sentence, matches, context, mayFallBack));
    }

    boolean isInvocation(UtteranceWithSlotValues sentence) {
        return invocations
                .find(sentence.utterance())
                .filter(InvocationMatcher.Invocation::explicit)
                .isPresent();
    }

    /** Matches the fixed phrases for the standard intents and for ending the session. */
    Optional<UnderstandingResult> matchStandardPhrase(UtteranceWithSlotValues sentence) {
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

    private Optional<UnderstandingResult> matchExactly(UtteranceWithSlotValues sentence, List<SampleMatch> matches) {
        return matches.stream()
                .filter(SampleMatch::isExact)
                .findFirst()
                .map(match -> toUnderstanding(match.intent(), match.spans(), sentence, 1))
                .or(() -> declared.find(sentence.utterance())
                        .flatMap(model::intent)
                        .map(intent -> toUnderstanding(intent, List.of(), sentence, 1)));
    }

    private UnderstandingResult recognizeInvocation(
            InvocationMatcher.Invocation invocation, UnderstandingContext context, boolean mayFallBack) {
        return invocation.requests().stream()
                .map(request -> vocabulary.analyze(request, context))
                .map(request -> {
                    List<SampleMatch> matches = SampleMatcher.findMatches(samples, request, vocabulary.language());
                    return matchExactly(request, matches)
                            .orElseGet(() -> recognizeInexactly(request, matches, context, mayFallBack));
                })
                .max(Comparator.comparing((UnderstandingResult each) -> !each.isFallback())
                        .thenComparingDouble(UnderstandingResult::confidence))
                .orElse(new UnderstandingResult(new Input.Launch(), 1));
    }

    private UnderstandingResult recognizeInexactly(
            UtteranceWithSlotValues sentence,
            List<SampleMatch> matches,
            UnderstandingContext context,
            boolean mayFallBack) {
        var scorer = new InexactSampleScorer(matches, sentence, vocabulary);
        Optional<UnderstandingResult> standard = mayFallBack ? matchStandardPhrase(sentence) : Optional.empty();
        if (standard.isPresent()) {
            return standard.get();
        }
        Optional<SampleMatch> freeText = scorer.freeTextMatch();
        if (freeText.isPresent()) {
            return toUnderstanding(freeText.get().intent(), freeText.get().spans(), sentence, 1);
        }
        double threshold = IntentConfidence.threshold(model.fallbackSensitivity());
        Optional<UnderstandingResult> classified = mayFallBack && sentence.size() == 0
                ? Optional.empty()
                : classify(sentence, matches, scorer, context, mayFallBack);
        if (classified.isPresent() && (classified.get().confidence() >= threshold || !mayFallBack)) {
            return classified.get();
        }
        return scorer.slotOnlyMatch(model.intent(Intent.FALLBACK).isEmpty())
                .map(match -> toUnderstanding(match.intent(), match.spans(), sentence, threshold))
                .orElseGet(() -> UnderstandingResult.fallback(
                        1 - classified.map(UnderstandingResult::confidence).orElse(0.0)));
    }

    private Optional<UnderstandingResult> classify(
            UtteranceWithSlotValues sentence,
            List<SampleMatch> matches,
            InexactSampleScorer scorer,
            UnderstandingContext context,
            boolean mayFallBack) {
        return classifier
                .classify(sentence, intent -> isRuledOut(intent, sentence) ? RULED_OUT : scorer.bias(intent))
                .filter(prediction -> !mayFallBack
                        || !(isRuledOut(prediction.intent(), sentence)
                                || isWeakStandardIntentMatch(prediction, sentence)))
                .map(prediction -> {
                    IntentDefinition intent = prediction.intent();
                    List<SlotSpan> spans = slots.find(intent, sentence, matches);
                    double confidence = Math.max(
                            prediction.confidence(), scorer.hasCleanMatch(intent) ? UNLISTED_VALUE_CONFIDENCE : 0);
                    if (confidence < IntentConfidence.threshold(model.fallbackSensitivity())) {
                        confidence =
                                Math.max(confidence, confidenceWithTypicalValues(intent, spans, sentence, context));
                    }
                    return toUnderstanding(intent, spans, sentence, confidence);
                });
    }

    /**
     * The sentence model places "not sure" close to both "sure" and "no", so these cases are excluded by word lists.
     */
    private boolean isRuledOut(IntentDefinition intent, UtteranceWithSlotValues sentence) {
        LanguageWordLists language = vocabulary.language();
        return switch (intent.name()) {
            case Intent.YES -> language.hasNegationOrDoubt(sentence.utterance());
            case Intent.NO ->
                language.phrases(LanguageWordLists.WordList.DOUBTS).occurIn(sentence.utterance());
            default -> false;
        };
    }

    /**
     * All short remarks have similar embeddings. "Hello" is closer to "goodbye" than to any request, but must not stop
     * the skill.
     */
    private boolean isWeakStandardIntentMatch(
            IntentClassifier.Prediction prediction, UtteranceWithSlotValues sentence) {
        return !vocabulary.language().phrasesOf(prediction.intent().name()).isEmpty()
                && (prediction.confidence() < MIN_STANDARD_INTENT_CONFIDENCE
                        || vocabulary.language().namesAStandardIntent(sentence.utterance())
                        || new FillerWords(vocabulary.language()).coverAllOf(sentence.utterance()));
    }

    /**
     * A long unlisted value, such as a title, makes a sentence unlike every sample. This method classifies the sentence
     * again with a typical value in its place.
     */
    private double confidenceWithTypicalValues(
            IntentDefinition intent,
            List<SlotSpan> spans,
            UtteranceWithSlotValues sentence,
            UnderstandingContext context) {
        List<SlotSpan> unlisted = spans.stream()
                .filter(span -> sentence.value(span.slot().type(), span.from(), span.to())
                        .isEmpty())
                .toList();
        List<UtteranceWord> words = sentence.utterance().words();
        // If no other word belongs to the intent, the typical value would be the only evidence.
        boolean anchored = IntStream.range(0, words.size())
                .filter(i -> unlisted.stream().noneMatch(span -> span.covers(i)))
                .mapToObj(i -> words.get(i).form())
                .anyMatch(form -> !vocabulary.language().isFunctionWord(form)
                        && vocabulary.intentsWith(form).contains(intent.name()));
        if (unlisted.isEmpty() || !anchored) {
            return 0;
        }
        var text = new StringBuilder(sentence.utterance().text());
        unlisted.reversed()
                .forEach(span -> text.replace(
                        words.get(span.from()).start(),
                        words.get(span.to() - 1).end(),
                        expander.typicalValue(span.slot())));
        return classifier
                .classify(vocabulary.analyze(text.toString(), context), any -> 0)
                .filter(prediction -> prediction.intent().name().equals(intent.name()))
                .map(prediction -> prediction.confidence() * UNLISTED_VALUE_CONFIDENCE)
                .orElse(0.0);
    }

    private UnderstandingResult toUnderstanding(
            IntentDefinition intent, List<SlotSpan> spans, UtteranceWithSlotValues sentence, double confidence) {
        return new UnderstandingResult(values.intent(intent, spans, sentence), confidence);
    }
}
