package io.antiphon.understanding;

import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.understanding.ParaphraseRecognizer.Paraphrase;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Decides what a sentence means when no question is pending. It tries the most reliable method first: an exact sample,
 * the skill's invocation name, a standard phrase, a free-text sample, and then the classifier.
 */
final class IntentRecognizer {

    /** The confidence for a sentence that matches a sample only after a correction, or after words were cut off a value. */
    private static final double ALTERED_SAMPLE_CONFIDENCE = 0.95;

    private final InteractionModel model;
    private final SkillVocabulary vocabulary;
    private final ParaphraseRecognizer paraphrases;
    private final MultipleRequestDetector multipleRequests;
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
        this.paraphrases = new ParaphraseRecognizer(model, vocabulary, expander, classifier, slots);

        this.values = new SlotValueResolver(vocabulary);
        this.samples = new SamplePrefixTree(vocabulary.language());
        model.intents().forEach(intent -> samples.add(intent, intent.samples()));
        this.multipleRequests = new MultipleRequestDetector(model, samples, vocabulary);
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
        if (mayFallBack) {
            return matchStandardPhrase(sentence).orElseGet(() -> recognizeCorrected(sentence, matches, context));
        }
        return new InexactSampleScorer(matches, sentence, vocabulary)
                .freeTextMatch()
                .map(match -> toUnderstanding(match.intent(), match.spans(), sentence, 1))
                .or(() ->
                        paraphrases.findBest(sentence, matches, context).map(found -> toUnderstanding(found, sentence)))
                .orElse(UnderstandingResult.fallback(1));
    }

    /** Applies the user's corrections, and then reads the sentence that remains. */
    private UnderstandingResult recognizeCorrected(
            UtteranceWithSlotValues sentence, List<SampleMatch> matches, UnderstandingContext context) {
        if (sentence.isTooLongToCheck()) {
            var scorer = new InexactSampleScorer(matches, sentence, vocabulary);
            return scorer.freeTextMatch()
                    .or(() -> scorer.slotOnlyMatch(model.intent(Intent.FALLBACK).isEmpty()))
                    .map(match -> toUnderstanding(match.intent(), match.spans(), sentence, ALTERED_SAMPLE_CONFIDENCE))
                    .orElse(UnderstandingResult.fallback(1));
        }
        UtteranceWithSlotValues corrected = vocabulary.withCorrections(sentence, context);
        if (corrected.utterance().text().equals(sentence.utterance().text())) {
            return recognizeOneRequest(sentence, matches, context);
        }
        List<SampleMatch> ownMatches = SampleMatcher.findMatches(samples, corrected, vocabulary.language());
        UnderstandingResult result = matchExactly(corrected, ownMatches)
                .orElseGet(() -> recognizeOneRequest(corrected, ownMatches, context));
        return new UnderstandingResult(result.input(), Math.min(result.confidence(), ALTERED_SAMPLE_CONFIDENCE));
    }

    private UnderstandingResult recognizeOneRequest(
            UtteranceWithSlotValues sentence, List<SampleMatch> matches, UnderstandingContext context) {
        var scorer = new InexactSampleScorer(matches, sentence, vocabulary);
        Optional<SampleMatch> freeText = scorer.freeTextMatch();
        var literal = new BitSet();
        freeText.ifPresent(match -> {
            literal.set(0, sentence.size());
            literal.andNot(SlotSpan.words(match.spans()));
        });
        if (sentence.size() == 0 || multipleRequests.hasSeveralRequests(sentence, literal, context)) {
            return UnderstandingResult.fallback(1);
        }
        return matchEmojiAsFreeText(sentence, context)
                .or(() -> freeText.flatMap(match -> checkFreeText(match, sentence)))
                .orElseGet(() -> recognizeParaphrase(sentence, matches, scorer, context));
    }

    private Optional<UnderstandingResult> checkFreeText(SampleMatch match, UtteranceWithSlotValues sentence) {
        List<SlotSpan> spans = new SlotEdgeCorrector(match.intent(), sentence, vocabulary).correct(match.spans());
        var reading = new CandidateReading(match.intent(), spans, sentence, vocabulary);
        double confidence = spans.equals(match.spans()) ? 1 : ALTERED_SAMPLE_CONFIDENCE;
        return new SentenceFormChecker(reading).acceptsSampleMatch()
                ? Optional.of(toUnderstanding(match.intent(), spans, sentence, confidence))
                : Optional.empty();
    }

    /** An emoji is usually decoration and not a word. But in "add 🍌 to the list" it is the whole value. */
    private Optional<UnderstandingResult> matchEmojiAsFreeText(
            UtteranceWithSlotValues sentence, UnderstandingContext context) {
        TokenizedUtterance words =
                vocabulary.language().splitWithEmoji(sentence.utterance().text());
        if (words.words().stream().noneMatch(UtteranceWord::isEmoji)) {
            return Optional.empty();
        }
        UtteranceWithSlotValues withEmoji = vocabulary.analyze(words, context);
        return new InexactSampleScorer(
                        SampleMatcher.findMatches(samples, withEmoji, vocabulary.language()), withEmoji, vocabulary)
                .freeTextMatch()
                .filter(match -> new SlotEdgeCorrector(match.intent(), withEmoji, vocabulary)
                        .correct(match.unlisted()).stream()
                                .anyMatch(span -> withEmoji.utterance().words().subList(span.from(), span.to()).stream()
                                        .allMatch(UtteranceWord::isEmoji)))
                .flatMap(match -> checkFreeText(match, withEmoji));
    }

    private UnderstandingResult recognizeParaphrase(
            UtteranceWithSlotValues sentence,
            List<SampleMatch> matches,
            InexactSampleScorer scorer,
            UnderstandingContext context) {
        double threshold = IntentConfidence.threshold(model.fallbackSensitivity());
        Optional<Paraphrase> paraphrase = paraphrases.findSafe(sentence, matches, context);
        return paraphrase
                .filter(found -> found.confidence() >= threshold)
                .or(() -> paraphrases.findValueInSentence(sentence))
                .or(() -> scorer.slotOnlyMatch(model.intent(Intent.FALLBACK).isEmpty())
                        .map(match -> new Paraphrase(match.intent(), match.spans(), threshold)))
                .map(found -> toUnderstanding(found, sentence))
                .orElseGet(() -> UnderstandingResult.fallback(
                        1 - paraphrase.map(Paraphrase::confidence).orElse(0.0)));
    }

    private UnderstandingResult toUnderstanding(Paraphrase paraphrase, UtteranceWithSlotValues sentence) {
        return toUnderstanding(paraphrase.intent(), paraphrase.spans(), sentence, paraphrase.confidence());
    }

    private UnderstandingResult toUnderstanding(
            IntentDefinition intent, List<SlotSpan> spans, UtteranceWithSlotValues sentence, double confidence) {
        return new UnderstandingResult(values.intent(intent, spans, sentence), confidence);
    }
}
