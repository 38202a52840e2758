package io.antiphon.understanding;

import io.antiphon.conversation.Intent;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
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

    /** The minimum confidence for a paraphrase of a standard intent. */
    private static final double MIN_STANDARD_INTENT_CONFIDENCE = 0.7;

    /** The minimum confidence for a sentence that shares no telling word with its intent's samples. */
    private static final double MIN_CONFIDENCE_BY_MEANING_ALONE = 0.6;

    /** What each word of a sample adds to its intent's log odds, if the sentence has all the sample's words in any order. */
    private static final double CONTAINED_WORD = 0.7;

    /** What a word such as "scrap" or "every" adds to the log odds of each intent whose samples have such words. */
    private static final double SAME_FORM = 1;

    /** The minimum confidence for a sentence that has one word of its intent among words on another topic. */
    private static final double MIN_CONFIDENCE_FOR_A_MENTION = 0.75;

    /** With more intents than this, a sentence model's confidence already tells an off-topic sentence from a paraphrase. */
    private static final int LARGEST_SMALL_MODEL = 24;

    /** How many of the classifier's intents are tried. */
    private static final int MAX_ATTEMPTS = 3;

    private static final double RULED_OUT = -100;

    record Paraphrase(IntentDefinition intent, List<SlotSpan> spans, double confidence) {}

    private final InteractionModel model;
    private final SkillVocabulary vocabulary;
    private final SampleExpander expander;
    private final IntentClassifier classifier;
    private final SlotFinder slots;
    private final double threshold;

    ParaphraseRecognizer(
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
            boolean plausible = isOnTopic(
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
        List<Paraphrase> readings = model.intents().stream()
                .flatMap(intent -> intent.samples().stream()
                        .filter(sample -> SampleUtteranceExtractor.words(sample, vocabulary.language())
                                .findAny()
                                .isEmpty())
                        .map(sample -> SampleUtteranceExtractor.slots(sample, intent))
                        .filter(only -> only.size() == 1)
                        .flatMap(only -> sentence.values(only.getFirst().type())
                                .filter(value -> !value.doubtful())
                                .limit(1)
                                .map(value -> new SlotSpan(only.getFirst(), value.from(), value.to())))
                        .map(span -> new Paraphrase(intent, List.of(span), threshold)))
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

    /** In a small model, every sentence is nearer to one intent than to the others, even if it has nothing to do with it. */
    private boolean isOnTopic(CandidateReading reading, double confidence, boolean matchesSample) {
        if (!vocabulary.language().phrasesOf(reading.profile().intent().name()).isEmpty()) {
            return isParaphraseOfStandardIntent(reading, confidence);
        }
        if (classifier.comparesMeaning() && model.intents().size() > LARGEST_SMALL_MODEL) {
            return true;
        }
        BitSet generic = vocabulary
                .language()
                .wordsIn(
                        reading.utterance(),
                        WordList.ACTION_VERBS,
                        WordList.INFORMATION_VERBS,
                        WordList.CANCELLATIONS,
                        WordList.GENERIC_WORDS);
        List<ContentWord> shared = reading.sharedWords();
        long listed = reading.spans().stream()
                .filter(span -> !reading.isUnlisted(span) && span.kind() != SlotTypeKind.FORMATTED)
                .count();
        // A common verb is evidence if a sample has no other word, as in "wake me at {time}".
        boolean verbSuffices = reading.spans().stream().anyMatch(span -> span.kind() == SlotTypeKind.FORMATTED)
                && reading.profile().longestContainedSample(shared) > 0;
        long evidence = listed
                + shared.stream()
                        .filter(word -> verbSuffices || !generic.get(word.from()))
                        .count();
        int unexplained = reading.unexplainedWords().size();
        boolean byMeaning = classifier.comparesMeaning();
        if (evidence == 1 && !matchesSample && onlyMentionsTopic(reading)) {
            return byMeaning && confidence >= MIN_CONFIDENCE_FOR_A_MENTION;
        }
        if (evidence > 0) {
            return byMeaning || unexplained <= 2 * evidence + 2;
        }
        // A place may be part of any question, but other unlisted values make a sentence fit an intent that it is not
        // about.
        boolean hasUnlistedValue = reading.spans().stream()
                .anyMatch(span -> reading.isUnlisted(span)
                        && (!byMeaning || span.isPersonName() || span.kind() != SlotTypeKind.NAME));
        if (matchesSample || (unexplained == 0 && !hasUnlistedValue)) {
            return true;
        }
        return byMeaning
                && !hasUnlistedValue
                && (confidence >= MIN_CONFIDENCE_BY_MEANING_ALONE
                        || (unexplained == 1 && !reading.profile().changesSomething()));
    }

    /** "Who sang Joe le taxi" has a word of the skill, but no verb of a request and several words on another topic. */
    private boolean onlyMentionsTopic(CandidateReading reading) {
        SentenceForm form = reading.form(true);
        long foreign = reading.unexplainedWords().size()
                + reading.spans().stream().filter(reading::isUnlisted).count();
        return foreign >= 2
                && !form.acts()
                && !form.cancels()
                && reading.profile().longestContainedSample(reading.sharedWords()) < 2;
    }

    /** All short remarks have similar embeddings. "Hello" is closer to "goodbye" than to any request, but must not stop the skill. */
    private boolean isParaphraseOfStandardIntent(CandidateReading reading, double confidence) {
        LanguageWordLists language = vocabulary.language();
        return confidence >= MIN_STANDARD_INTENT_CONFIDENCE
                && !language.namesAStandardIntent(reading.utterance())
                && !new FillerWords(language).coverAllOf(reading.utterance())
                && reading.unexplainedWords().size() <= (classifier.comparesMeaning() ? 1 : 0)
                && reading.otherWords().stream()
                        .allMatch(word -> reading.profile().has(word)
                                || vocabulary.intentsWith(word.form()).isEmpty());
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
