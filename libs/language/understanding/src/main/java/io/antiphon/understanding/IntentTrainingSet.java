package io.antiphon.understanding;

import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.sentencemodels.SentenceEncoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds the training examples of the intent classifier from an interaction model. Each example is a sentence with its
 * intent.
 */
final class IntentTrainingSet {
    /**
     * Limits the time and memory of training. Above this limit, the largest intents are trained on a subset of their
     * samples.
     */
    private static final int MAX_EXAMPLES = 8_000;

    /** The samples of a small intent are expanded several times, until the intent has about this many examples. */
    private static final int WANTED_PER_INTENT = 24;

    private static final int MAX_EXPANSIONS = 4;

    record TrainingExample(int intent, UtteranceWithSlotValues sentence) {}

    private final List<IntentDefinition> intents = new ArrayList<>();
    private final List<TrainingExample> examples = new ArrayList<>();

    IntentTrainingSet(
            InteractionModel model, SampleExpander expander, LanguageWordLists language, SentenceEncoder encoder) {
        int share = maxExamplesPerIntent(model);
        for (IntentDefinition intent : model.intents()) {
            var texts = new LinkedHashMap<String, UtteranceWithSlotValues>();
            Stream.concat(
                            expandSamples(intent, share, expander),
                            language.phrasesOf(intent.name()).stream().map(phrase -> expander.read(phrase.text())))
                    .filter(sentence -> sentence.size() > 0)
                    .forEach(sentence -> texts.putIfAbsent(sentence.utterance().key(), sentence));
            if (!texts.isEmpty()) {
                intentNameAsSentence(intent, encoder)
                        .map(expander::read)
                        .ifPresent(name -> texts.putIfAbsent(name.utterance().key(), name));
                texts.values().forEach(sentence -> examples.add(new TrainingExample(intents.size(), sentence)));
                intents.add(intent);
            }
        }
    }

    /** Returns the intents that have at least one example. */
    List<IntentDefinition> intents() {
        return intents;
    }

    List<TrainingExample> examples() {
        return examples;
    }

    private static Stream<UtteranceWithSlotValues> expandSamples(
            IntentDefinition intent, int share, SampleExpander expander) {
        var random = new Random(intent.name().hashCode());
        var samples = new ArrayList<>(intent.samples());
        Collections.shuffle(samples, random);
        int spans = Math.clamp(WANTED_PER_INTENT / Math.max(1, samples.size()), 1, MAX_EXPANSIONS);
        return Collections.nCopies(intent.slots().isEmpty() ? 1 : spans, samples).stream()
                .flatMap(List::stream)
                .limit(share)
                .map(sample ->
                        expander.withTypicalValues(intent, sample, random).sentence());
    }

    /**
     * An intent's name summarizes the intent, so it is a useful example. Names are usually in English, which every sentence
     * model understands. Without a model, they share no words with the user's sentences.
     */
    private static Optional<String> intentNameAsSentence(IntentDefinition intent, SentenceEncoder encoder) {
        if (encoder.kind() == SentenceEncoder.Kind.NONE || intent.name().startsWith("AMAZON.")) {
            return Optional.empty();
        }
        String words = IdentifierSplitter.words(intent.name()).stream()
                .filter(word -> word.length() > 1 && !word.equals("intent"))
                .collect(Collectors.joining(" "));
        return words.isEmpty() ? Optional.empty() : Optional.of(words);
    }

    /** Returns the maximum number of examples for one intent. */
    private static int maxExamplesPerIntent(InteractionModel model) {
        int[] sizes = model.intents().stream()
                .mapToInt(intent -> intent.samples().size())
                .sorted()
                .toArray();
        int left = MAX_EXAMPLES;
        for (int i = 0; i < sizes.length; i++) {
            int share = left / (sizes.length - i);
            if (sizes[i] > share) {
                return Math.max(1, share);
            }
            left -= sizes[i];
        }
        return MAX_EXAMPLES;
    }
}
