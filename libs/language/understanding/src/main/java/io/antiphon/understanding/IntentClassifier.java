package io.antiphon.understanding;

import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.sentencemodels.SentenceEncoder;
import io.antiphon.sentencemodels.VectorMath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Chooses the intent of a sentence that matches no sample. It compares the sentence with the training examples by
 * words, by character n-grams and, if the language has a sentence model, by embeddings. {@link SoftmaxRegression} has learned how much
 * the similarity to each example counts for each intent.
 */
final class IntentClassifier {
    /**
     * An intent, and the probability that the user meant it. The probability allows for the user having meant no
     * intent.
     */
    record Prediction(IntentDefinition intent, double confidence) {}

    /** The three vectors by which a sentence is compared: its embedding, its words and its character n-grams. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record SentenceVectors(float[] meaning, TfIdfIndex.Vector words, TfIdfIndex.Vector pieces) {}

    private final SkillVocabulary vocabulary;
    private final List<IntentDefinition> intents;
    private final int[] labels;
    private final TfIdfIndex words;
    private final TfIdfIndex pieces;
    private final SentenceEncoder encoder;

    /**
     * The weight of the embedding in a similarity, chosen by cross-validation. Words and n-grams share the rest
     * equally.
     */
    private final float meaningShare;

    private final byte[] fingerprint;
    private final ClassifierWeights weights;
    private final float[][] byDimension;
    private final BiConsumer<TfIdfIndex.Vector, float[]> byWords;
    private final BiConsumer<TfIdfIndex.Vector, float[]> byPieces;
    private final List<IntentCentroid> centroids;
    private final boolean reused;

    /** Trains the classifier, unless the stored bytes hold weights that were trained on the same examples and encoder. */
    IntentClassifier(
            IntentTrainingSet trainingSet, SkillVocabulary vocabulary, SentenceEncoder encoder, byte[] stored) {
        this.vocabulary = vocabulary;
        this.intents = trainingSet.intents();
        this.labels = trainingSet.examples().stream()
                .mapToInt(IntentTrainingSet.TrainingExample::intent)
                .toArray();
        this.encoder = encoder;
        this.meaningShare = switch (encoder.kind()) {
            case NONE -> 0;
            case BUNDLED_ENGLISH -> 0.7f;
            case LARGE_ENGLISH -> 0.8f;
            case MULTILINGUAL -> 0.45f;
        };
        var wordIndexBuilder = new TfIdfIndex.Builder();
        var pieceIndexBuilder = new TfIdfIndex.Builder();
        var texts = new ArrayList<String>();
        var summaries = new ArrayList<String>();
        for (IntentTrainingSet.TrainingExample example : trainingSet.examples()) {
            SentenceFeatures features = SentenceFeatures.of(example.sentence(), vocabulary, encoder.kind());
            wordIndexBuilder.add(features.terms().words());
            pieceIndexBuilder.add(features.terms().pieces());
            texts.add(features.text());
            summaries.add(example.intent() + " " + features.text() + " "
                    + features.terms().hashCode());
        }
        this.words = wordIndexBuilder.build();
        this.pieces = pieceIndexBuilder.build();
        this.fingerprint = ClassifierWeights.fingerprint(encoder, summaries);
        Optional<ClassifierWeights> known =
                ClassifierWeights.read(stored, fingerprint, encoder.dimensions(), labels.length, intents.size());
        this.reused = known.isPresent();
        this.weights = known.orElseGet(() -> train(texts, wordIndexBuilder, pieceIndexBuilder));
        this.byWords = words.weightedRowAdder(weights.influence());
        this.byPieces = pieces.weightedRowAdder(weights.influence());
        this.byDimension = weights.influenceByDimension(encoder.dimensions(), intents.size());
        this.centroids = IntStream.range(0, intents.size())
                .mapToObj(intent -> new IntentCentroid(
                        examplesOf(intent).mapToObj(i -> weights.meanings()[i]).toList()))
                .toList();
    }

    byte[] toBytes() {
        return weights.write(fingerprint);
    }

    /** Whether a sentence model is in use, so that a paraphrase needs no word in common with the samples. */
    boolean comparesMeaning() {
        return encoder.dimensions() > 0;
    }

    boolean reusedStoredBytes() {
        return reused;
    }

    /**
     * Returns the most likely intent, or empty if no intent of the model has training examples.
     *
     * @param bias the amount to add to an intent's log odds, for evidence from outside the classifier
     */
    Optional<Prediction> classify(UtteranceWithSlotValues sentence, ToDoubleFunction<IntentDefinition> bias) {
        SentenceVectors own = vectorize(sentence);
        float[] probabilities = probabilities(own, bias);

        return IntStream.range(0, probabilities.length)
                .boxed()
                .max(Comparator.comparingDouble(k -> probabilities[k]))
                .map(best -> {
                    // The examples of one intent are contiguous.
                    int[] examples = examplesOf(best).toArray();
                    float[] inWords = words.similarities(own.words(), examples[0], examples[0] + examples.length);
                    float[] inPieces = pieces.similarities(own.pieces(), examples[0], examples[0] + examples.length);
                    var intentConfidence = new IntentConfidence(
                            probabilities[best],
                            intents.size(),
                            nearest(
                                    examples.length,
                                    i -> VectorMath.dot(own.meaning(), weights.meanings()[examples[i]])),
                            nearest(examples.length, i -> (inWords[i] + inPieces[i]) / 2),
                            centroids.get(best),
                            centroids.get(best).similarity(own.meaning()));
                    return new Prediction(intents.get(best), intentConfidence.confidence(encoder.kind()));
                });
    }

    /** Returns every intent that has training examples, with the most likely first. */
    List<IntentCandidate> candidates(UtteranceWithSlotValues sentence) {
        float[] probabilities = probabilities(vectorize(sentence), any -> 0);
        return IntStream.range(0, probabilities.length)
                .mapToObj(k -> new IntentCandidate(intents.get(k).name(), probabilities[k]))
                .sorted(Comparator.comparingDouble(IntentCandidate::score).reversed())
                .toList();
    }

    private IntStream examplesOf(int intent) {
        return IntStream.range(0, labels.length).filter(i -> labels[i] == intent);
    }

    private SentenceVectors vectorize(UtteranceWithSlotValues sentence) {
        SentenceFeatures features = SentenceFeatures.of(sentence, vocabulary, encoder.kind());
        return new SentenceVectors(
                encoder.encode(features.text()),
                words.vector(features.terms().words()),
                pieces.vector(features.terms().pieces()));
    }

    private float[] probabilities(SentenceVectors own, ToDoubleFunction<IntentDefinition> bias) {
        float[] meaning = own.meaning();
        float[] wording = new float[intents.size()];
        byWords.accept(own.words(), wording);
        byPieces.accept(own.pieces(), wording);
        float[] scores = new float[intents.size()];
        VectorMath.add(scores, (1 - meaningShare) / 2, wording);
        for (int d = 0; d < meaning.length; d++) {
            VectorMath.add(scores, meaningShare * meaning[d], byDimension[d]);
        }
        for (int k = 0; k < scores.length; k++) {
            scores[k] += (float) bias.applyAsDouble(intents.get(k));
        }
        return SoftmaxRegression.probabilities(scores);
    }

    private ClassifierWeights train(
            List<String> texts, TfIdfIndex.Builder wordIndexBuilder, TfIdfIndex.Builder pieceIndexBuilder) {
        float[][] meanings = encoder.encodeAll(texts);
        float wordingShare = (1 - meaningShare) / 2;
        int[] everyDimension = IntStream.range(0, encoder.dimensions()).toArray();
        // Concatenates the three vectors, scaled so that the dot product of two results is their similarity.
        List<TfIdfIndex.Vector> vectors = IntStream.range(0, texts.size())
                .mapToObj(i -> new TfIdfIndex.Vector(everyDimension, meanings[i])
                        .scaled(meaningShare)
                        .followedBy(wordIndexBuilder.example(i).scaled(wordingShare), encoder.dimensions())
                        .followedBy(
                                pieceIndexBuilder.example(i).scaled(wordingShare),
                                encoder.dimensions() + words.termCount()))
                .toList();
        return new ClassifierWeights(
                meanings,
                SoftmaxRegression.fit(
                        vectors,
                        encoder.dimensions() + words.termCount() + pieces.termCount(),
                        labels,
                        intents.size()));
    }

    private static double nearest(int examples, IntToDoubleFunction similarity) {
        return IntStream.range(0, examples).mapToDouble(similarity).reduce(0, Math::max);
    }
}
