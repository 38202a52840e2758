package io.antiphon.understanding;

import io.antiphon.interactionmodel.IntentDefinition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Chooses the intent of a sentence that is no sample. Sentences are compared by their words, by their runs of letters
 * and, in English, by their meaning; {@link Softmax} has learnt what likeness to each lesson says.
 */
final class IntentClassifier {
    /** An intent, and the chance that it is what the user meant, given that they may have meant none. */
    record Guess(IntentDefinition intent, double confidence) {}

    /** A sentence in the three ways in which it is compared. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Likeness(float[] meaning, TermIndex.Vector words, TermIndex.Vector pieces) {}

    private final Lexicon lexicon;
    private final List<IntentDefinition> intents;
    private final int[] labels;
    private final TermIndex words;
    private final TermIndex pieces;
    private final boolean english;

    /** The share of the meaning in a similarity, from cross-validation. Words and letters have half the rest each. */
    private final float meaningShare;

    private final byte[] fingerprint;
    private final Learnt learnt;
    private final float[][] byDimension;
    private final BiConsumer<TermIndex.Vector, float[]> byWords;
    private final BiConsumer<TermIndex.Vector, float[]> byPieces;
    private final boolean reused;

    /** Trains, unless the stored bytes hold the result of training on these very lessons. */
    IntentClassifier(Lessons lessons, Lexicon lexicon, byte[] stored) {
        this.lexicon = lexicon;
        this.intents = lessons.intents();
        this.labels = lessons.all().stream().mapToInt(Lessons.Lesson::intent).toArray();
        this.english = lexicon.language().isEnglish();
        this.meaningShare = english ? 0.7f : 0;
        var wordsOfLessons = new TermIndex.Builder();
        var piecesOfLessons = new TermIndex.Builder();
        var texts = new ArrayList<String>();
        var summaries = new ArrayList<String>();
        for (Lessons.Lesson lesson : lessons.all()) {
            Features features = Features.of(lesson.sentence(), lexicon);
            wordsOfLessons.add(features.terms().words());
            piecesOfLessons.add(features.terms().pieces());
            texts.add(features.text());
            summaries.add(lesson.intent() + " " + features.text() + " "
                    + features.terms().hashCode());
        }
        this.words = wordsOfLessons.build();
        this.pieces = piecesOfLessons.build();
        this.fingerprint = Learnt.fingerprint(summaries);
        Optional<Learnt> known = Learnt.read(stored, fingerprint, dimensions(), labels.length, intents.size());
        this.reused = known.isPresent();
        this.learnt = known.orElseGet(() -> learn(texts, wordsOfLessons, piecesOfLessons));
        this.byWords = words.summing(learnt.influence());
        this.byPieces = pieces.summing(learnt.influence());
        this.byDimension = learnt.influenceByDimension(dimensions(), intents.size());
    }

    byte[] toBytes() {
        return learnt.write(fingerprint);
    }

    boolean reusedStoredBytes() {
        return reused;
    }

    /**
     * Empty if the model has no intent that text can reach.
     *
     * @param bias what to add to an intent's log odds, for what is known from elsewhere
     */
    Optional<Guess> guess(Sentence sentence, ToDoubleFunction<IntentDefinition> bias) {
        Likeness own = likeness(sentence);
        float[] chances = chances(own, bias);

        return IntStream.range(0, chances.length)
                .boxed()
                .max(Comparator.comparingDouble(k -> chances[k]))
                .map(best -> {
                    // An intent's lessons lie together.
                    int[] lessons = IntStream.range(0, labels.length)
                            .filter(i -> labels[i] == best)
                            .toArray();
                    float[] inWords = words.similarities(own.words(), lessons[0], lessons[0] + lessons.length);
                    float[] inPieces = pieces.similarities(own.pieces(), lessons[0], lessons[0] + lessons.length);
                    var evidence = new Evidence(
                            chances[best],
                            intents.size(),
                            nearest(lessons.length, i -> Vectors.dot(own.meaning(), learnt.meanings()[lessons[i]])),
                            nearest(lessons.length, i -> (inWords[i] + inPieces[i]) / 2));
                    return new Guess(intents.get(best), evidence.confidence(english));
                });
    }

    /** Every intent that text can reach, the likeliest first. */
    List<Candidate> candidates(Sentence sentence) {
        float[] chances = chances(likeness(sentence), any -> 0);
        return IntStream.range(0, chances.length)
                .mapToObj(k -> new Candidate(intents.get(k).name(), chances[k]))
                .sorted(Comparator.comparingDouble(Candidate::score).reversed())
                .toList();
    }

    private Likeness likeness(Sentence sentence) {
        Features features = Features.of(sentence, lexicon);
        return new Likeness(
                english ? SentenceEncoder.shared().encode(features.text()) : new float[0],
                words.vector(features.terms().words()),
                pieces.vector(features.terms().pieces()));
    }

    private float[] chances(Likeness own, ToDoubleFunction<IntentDefinition> bias) {
        float[] meaning = own.meaning();
        float[] wording = new float[intents.size()];
        byWords.accept(own.words(), wording);
        byPieces.accept(own.pieces(), wording);
        float[] scores = new float[intents.size()];
        Vectors.add(scores, (1 - meaningShare) / 2, wording);
        for (int d = 0; d < meaning.length; d++) {
            Vectors.add(scores, meaningShare * meaning[d], byDimension[d]);
        }
        for (int k = 0; k < scores.length; k++) {
            scores[k] += (float) bias.applyAsDouble(intents.get(k));
        }
        return Softmax.probabilities(scores);
    }

    private Learnt learn(List<String> texts, TermIndex.Builder wordsOfLessons, TermIndex.Builder piecesOfLessons) {
        float[][] meanings = english ? SentenceEncoder.shared().encodeAll(texts) : new float[texts.size()][0];
        float wordingShare = (1 - meaningShare) / 2;
        int[] everyDimension = IntStream.range(0, dimensions()).toArray();
        // The three vectors end to end, scaled so that the dot product of two such is their similarity.
        List<TermIndex.Vector> vectors = IntStream.range(0, texts.size())
                .mapToObj(i -> new TermIndex.Vector(everyDimension, meanings[i])
                        .scaled(meaningShare)
                        .followedBy(wordsOfLessons.example(i).scaled(wordingShare), dimensions())
                        .followedBy(piecesOfLessons.example(i).scaled(wordingShare), dimensions() + words.termCount()))
                .toList();
        return new Learnt(
                meanings,
                Softmax.fit(vectors, dimensions() + words.termCount() + pieces.termCount(), labels, intents.size()));
    }

    private int dimensions() {
        return english ? SentenceEncoder.DIMENSIONS : 0;
    }

    private static double nearest(int lessons, IntToDoubleFunction similarity) {
        return IntStream.range(0, lessons).mapToDouble(similarity).reduce(0, Math::max);
    }
}
