package io.antiphon.understanding;

import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a model's classifier learns from: a list of sentences, each with its intent. */
final class Lessons {
    /** Bounds the time and memory of training. Past it, the largest intents are learnt from a part of their samples. */
    private static final int MOST = 8_000;

    /** An intent with few samples has each filled several times, until it has about so many sentences. */
    private static final int WANTED_PER_INTENT = 24;

    private static final int MOST_FILLS = 4;

    record Lesson(int intent, Sentence sentence) {}

    private final List<IntentDefinition> intents = new ArrayList<>();
    private final List<Lesson> all = new ArrayList<>();

    Lessons(InteractionModel model, Examples examples, Language language) {
        int share = share(model);
        for (IntentDefinition intent : model.intents()) {
            var texts = new LinkedHashMap<String, Sentence>();
            Stream.concat(
                            filled(intent, share, examples),
                            language.phrasesOf(intent.name()).stream().map(phrase -> examples.read(phrase.text())))
                    .filter(sentence -> sentence.size() > 0)
                    .forEach(sentence -> texts.putIfAbsent(sentence.utterance().key(), sentence));
            if (!texts.isEmpty()) {
                named(intent, language)
                        .map(examples::read)
                        .ifPresent(name -> texts.putIfAbsent(name.utterance().key(), name));
                texts.values().forEach(sentence -> all.add(new Lesson(intents.size(), sentence)));
                intents.add(intent);
            }
        }
    }

    /** Those that text can reach. */
    List<IntentDefinition> intents() {
        return intents;
    }

    List<Lesson> all() {
        return all;
    }

    private static Stream<Sentence> filled(IntentDefinition intent, int share, Examples examples) {
        var random = new Random(intent.name().hashCode());
        var samples = new ArrayList<>(intent.samples());
        Collections.shuffle(samples, random);
        int fills = Math.clamp(WANTED_PER_INTENT / Math.max(1, samples.size()), 1, MOST_FILLS);
        return Collections.nCopies(intent.slots().isEmpty() ? 1 : fills, samples).stream()
                .flatMap(List::stream)
                .limit(share)
                .map(sample -> examples.typical(intent, sample, random).sentence());
    }

    /** An author's name for an intent sums it up, and is in English more often than not. */
    private static Optional<String> named(IntentDefinition intent, Language language) {
        return Optional.of(Names.words(intent.name()).stream()
                        .filter(word -> word.length() > 1 && !word.equals("intent"))
                        .collect(Collectors.joining(" ")))
                .filter(name -> language.isEnglish()
                        && !name.isEmpty()
                        && !intent.name().startsWith("AMAZON."));
    }

    /** The most sentences that one intent may have. */
    private static int share(InteractionModel model) {
        int[] sizes = model.intents().stream()
                .mapToInt(intent -> intent.samples().size())
                .sorted()
                .toArray();
        int left = MOST;
        for (int i = 0; i < sizes.length; i++) {
            int share = left / (sizes.length - i);
            if (sizes[i] > share) {
                return Math.max(1, share);
            }
            left -= sizes[i];
        }
        return MOST;
    }
}
