package io.antiphon.understanding;

import io.antiphon.conversation.Intent;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.understanding.LanguageWordLists.WordList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a sentence that matches no sample. The classifier proposes an intent, and the reading is accepted only if it accounts
 * for every word that could change the meaning.
 */
final class ParaphraseRecognizer {

    /** The confidence for a sample that matched with an unlisted slot value. */
    static final double UNLISTED_VALUE_CONFIDENCE = 0.8;

    /** What each word of a sample adds to its intent's log odds, if the sentence has all the sample's words in any order. */
    private static final double CONTAINED_WORD = 0.7;

    /** What a word such as "scrap" or "every" adds to the log odds of each intent whose samples have such words. */
    private static final double SAME_FORM = 1;

    /** How many of the classifier's intents are tried. */
    private static final int MAX_ATTEMPTS = 3;

    private static final double RULED_OUT = -100;

    record Paraphrase(IntentDefinition intent, List<SlotSpan> spans, double confidence) {}

    private record SlotOnlySample(IntentDefinition intent, SlotDefinition slot) {}

    private final List<SlotOnlySample> slotOnlySamples;
    private final SkillVocabulary vocabulary;
    private final SampleExpander expander;
    private final IntentClassifier classifier;
    private final SlotFinder slots;
    private final TopicChecker topics;
    private final double threshold;

    ParaphraseRecognizer(
            InteractionModel model,
            SkillVocabulary vocabulary,
            SampleExpander expander,
            IntentClassifier classifier,
            SlotFinder slots) {
        this.slotOnlySamples = model.intents().stream()
                .flatMap(intent -> intent.samples().stream()
                        .filter(sample -> sample.parts().size() == 1)
                        .flatMap(sample -> SampleUtteranceExtractor.slots(sample, intent).stream())
                        .map(slot -> new SlotOnlySample(intent, slot)))
                .toList();
        this.vocabulary = vocabulary;
        this.expander = expander;
        this.classifier = classifier;
        this.slots = slots;
        this.topics = new TopicChecker(vocabulary, model.intents().size(), classifier.comparesMeaning());
        this.threshold = IntentConfidence.threshold(model.fallbackSensitivity());
    }

    /** Returns the classifier's best intent without any check. */
    Optional<Paraphrase> findBest(
            UtteranceWithSlotValues sentence, List<SampleMatch> matches, UnderstandingContext context) {
        return propose(sentence, Optional.empty(), matches, intent -> 0, context);
    }

    /** Returns the best reading that passes the checks. Its confidence may be below the model's threshold. */
    Optional<Paraphrase> findSafe(
            UtteranceWithSlotValues sentence, List<SampleMatch> matches, UnderstandingContext context) {
        var rejected = new HashSet<String>();
        ToDoubleFunction<IntentDefinition> evidence = evidenceFromWording(sentence);
        ToDoubleFunction<IntentDefinition> bias =
                intent -> rejected.contains(intent.name()) ? RULED_OUT : evidence.applyAsDouble(intent);
        Optional<UtteranceWithSlotValues> shorter = withoutAsides(sentence, context);
        for (int attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
            Paraphrase proposed =
                    propose(sentence, shorter, matches, bias, context).orElse(null);
            if (proposed == null
                    || !rejected.add(proposed.intent().name())
                    || isRuledOut(proposed.intent(), sentence)) {
                break;
            }
            if (proposed.confidence() < threshold) {
                return Optional.of(proposed);
            }
            var reading = new CandidateReading(proposed.intent(), proposed.spans(), sentence, vocabulary);
            boolean plausible = topics.isOnTopic(
                            reading,
                            proposed.confidence(),
                            matches.stream()
                                    .anyMatch(match -> match.isOf(proposed.intent())
                                            && !match.literal().isEmpty()))
                    && (attempt == 1 || isSecondChoiceSupported(reading))
                    && new SentenceFormChecker(reading).acceptsParaphrase();
            Optional<List<SlotSpan>> spans = plausible ? LeftoverValueChecker.check(reading) : Optional.empty();
            if (spans.isPresent()) {
                return Optional.of(new Paraphrase(proposed.intent(), spans.get(), proposed.confidence()));
            }
        }
        return Optional.empty();
    }

    /** Returns what the sentence's words add to each intent's log odds, beyond what the classifier sees. */
    private ToDoubleFunction<IntentDefinition> evidenceFromWording(UtteranceWithSlotValues sentence) {
        LanguageWordLists language = vocabulary.language();
        List<ContentWord> words = ContentWord.of(sentence.utterance(), language);
        boolean cancels = language.phrases(WordList.CANCELLATIONS).occurIn(sentence.utterance());
        boolean recurs = language.phrases(WordList.RECURRENCES).occurIn(sentence.utterance());
        return intent -> {
            IntentProfile profile = vocabulary.profile(intent);
            return cannotBeStandardIntent(intent, words)
                    ? RULED_OUT
                    : CONTAINED_WORD * profile.longestContainedSample(words)
                            + (cancels && profile.cancels() ? SAME_FORM : 0)
                            + (recurs && profile.anySample(SentenceForm::recurs) ? 2 * SAME_FORM : 0);
        };
    }

    /** A standard intent's phrases are short, so it would only use up an attempt on a sentence that names a topic of the skill. */
    private boolean cannotBeStandardIntent(IntentDefinition intent, List<ContentWord> words) {
        return !vocabulary.language().phrasesOf(intent.name()).isEmpty()
                && intent.slots().isEmpty()
                && words.stream()
                        .anyMatch(word -> !vocabulary.profile(intent).has(word)
                                && vocabulary.catalog().uses(word.form()) > 0);
    }

    /** Reads "my password is 4821" as the sample "{code}", if that is the only sample that could take the value. */
    Optional<Paraphrase> findValueInSentence(UtteranceWithSlotValues sentence) {
        List<Paraphrase> readings = slotOnlySamples.stream()
                .flatMap(sample -> sentence.values(sample.slot().type())
                        .filter(value -> !value.doubtful())
                        .limit(1)
                        .map(value -> new SlotSpan(sample.slot(), value.from(), value.to()))
                        .map(span -> new Paraphrase(sample.intent(), List.of(span), threshold)))
                .filter(found ->
                        saysNothingElse(new CandidateReading(found.intent(), found.spans(), sentence, vocabulary)))
                .distinct()
                .toList();
        return readings.size() == 1 ? Optional.of(readings.getFirst()) : Optional.empty();
    }

    /** Returns the sentence without its polite phrases and reasons, which make it less like any sample. */
    private Optional<UtteranceWithSlotValues> withoutAsides(
            UtteranceWithSlotValues sentence, UnderstandingContext context) {
        TokenizedUtterance utterance = sentence.utterance();
        LanguageWordLists language = vocabulary.language();
        BitSet asides = language.wordsIn(utterance, WordList.POLITE_REQUESTS, WordList.HARMLESS_NEGATIONS);
        Clause.of(utterance, sentence.values(), language).stream()
                .filter(Clause::givesReason)
                .forEach(reason -> asides.set(reason.from(), reason.to()));
        if (asides.cardinality() < 2
                || asides.cardinality() == utterance.size()
                || utterance.isUnspaced(asides.length() - 1)) {
            return Optional.empty();
        }
        String text = IntStream.range(0, utterance.size())
                .filter(at -> !asides.get(at))
                .mapToObj(at -> utterance.separatorBefore(at) + utterance.spelling(at))
                .collect(Collectors.joining());
        return Optional.of(vocabulary.analyze(text, context));
    }

    private static boolean saysNothingElse(CandidateReading reading) {
        SentenceForm form = reading.form(true);
        return !form.asks()
                && !form.negates()
                && !form.cancels()
                && !form.excepts()
                && reading.unexplainedWords().size() <= 1
                && LeftoverValueChecker.check(reading)
                        .filter(reading.spans()::equals)
                        .isPresent();
    }

    private Optional<Paraphrase> propose(
            UtteranceWithSlotValues sentence,
            Optional<UtteranceWithSlotValues> shorter,
            List<SampleMatch> matches,
            ToDoubleFunction<IntentDefinition> bias,
            UnderstandingContext context) {
        var scorer = new InexactSampleScorer(matches, sentence, vocabulary);
        ToDoubleFunction<IntentDefinition> allBias =
                intent -> isRuledOut(intent, sentence) ? RULED_OUT : scorer.bias(intent) + bias.applyAsDouble(intent);
        Optional<IntentClassifier.Prediction> whole = classifier.classify(sentence, allBias);
        Optional<IntentClassifier.Prediction> shortened = whole.filter(
                        found -> found.confidence() < UNLISTED_VALUE_CONFIDENCE)
                .flatMap(doubtful -> shorter)
                .flatMap(wording -> classifier.classify(wording, allBias));
        return Stream.concat(whole.stream(), shortened.stream())
                .max(Comparator.comparingDouble(IntentClassifier.Prediction::confidence))
                .map(prediction -> {
                    IntentDefinition intent = prediction.intent();
                    List<SlotSpan> spans = slots.find(intent, sentence, matches);
                    double confidence = Math.max(
                            prediction.confidence(), scorer.hasCleanMatch(intent) ? UNLISTED_VALUE_CONFIDENCE : 0);
                    if (confidence < threshold) {
                        confidence =
                                Math.max(confidence, confidenceWithTypicalValues(intent, spans, sentence, context));
                    }
                    return new Paraphrase(intent, spans, confidence);
                });
    }

    /**
     * Once its best intent is rejected, the classifier's confidence means little. Another intent is accepted only if it shares a
     * word with the sentence and does the same kind of thing.
     */
    private static boolean isSecondChoiceSupported(CandidateReading reading) {
        SentenceForm form = reading.form(true);
        IntentProfile profile = reading.profile();
        boolean wantsInformation = form.asks() || form.seeksInformation();
        boolean namesValue = !reading.spans().isEmpty();
        if (form.cancels()
                && profile.destroys()
                && reading.spans().stream()
                        .anyMatch(span -> span.kind() == SlotTypeKind.CUSTOM && !reading.isUnlisted(span))) {
            return true;
        }
        return !reading.sharedWords().isEmpty()
                && !profile.intent().name().startsWith("AMAZON.")
                && profile.answersQuestions() == wantsInformation
                && (wantsInformation || namesValue || reading.unexplainedWords().isEmpty())
                && (wantsInformation
                        || reading.sharedWords().stream().anyMatch(profile::hasNoun)
                        || !profile.destroys()
                        || form.negates());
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
}
