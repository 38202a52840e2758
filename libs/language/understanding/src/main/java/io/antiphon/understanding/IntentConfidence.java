package io.antiphon.understanding;

import io.antiphon.interactionmodel.FallbackSensitivity;
import io.antiphon.sentencemodels.SentenceEncoder;

/**
 * Computes the confidence in the classifier's best intent.
 *
 * @param probability the intent's probability, assuming that the user meant one of the intents
 * @param intents the number of intents to choose from
 * @param meaningSimilarity the cosine between the embeddings of the sentence and of the intent's nearest example
 * @param wordingSimilarity the same cosine for words and character n-grams
 * @param centroidSimilarity the cosine between the sentence's embedding and the intent's centroid
 */
record IntentConfidence(
        double probability,
        int intents,
        double meaningSimilarity,
        double wordingSimilarity,
        IntentCentroid centroid,
        double centroidSimilarity) {

    /**
     * Returns the probability that the intent is correct. The coefficients come from a logistic regression for each
     * kind of encoder. docs/skills/understanding.md and docs/skills/sentence-models.md describe their data.
     *
     * <p>With a pulled model, the more alike an intent's examples are, the closer to them a sentence must be. That
     * corrects for topics and languages in which all sentences are close to each other.
     */
    double confidence(SentenceEncoder.Kind encoder) {
        double byProbability = Math.log(probability);
        double byWording = Math.log(wordingSimilarity + 0.005);
        double byMeaning = Math.log(meaningSimilarity + 0.02);
        double byCentroid = Math.log(centroidSimilarity + 0.02);
        double logOdds = switch (encoder) {
            case NONE -> 4.25 + 2.16 * byProbability - 2.52 / intents + 0.70 * byWording;
            case BUNDLED_ENGLISH -> 4.28 + 2.39 * byProbability - 1.21 / intents + 0.28 * byWording + 1.93 * byMeaning;
            case LARGE_ENGLISH ->
                11.00
                        + 2.12 * byProbability
                        - 1.24 / intents
                        + 0.17 * byWording
                        + 3.37 * byCentroid
                        - 10.10 * centroid.cohesion()
                        + 5.69 / centroid.examples();
            case MULTILINGUAL ->
                10.09
                        + 2.44 * byProbability
                        - 2.79 / intents
                        - 0.02 * byWording
                        + 2.73 * byCentroid
                        - 9.06 * centroid.cohesion()
                        + 3.90 / centroid.examples();
        };
        return 1 / (1 + Math.exp(-logOdds));
    }

    /** Returns the confidence below which text becomes {@code AMAZON.FallbackIntent}. */
    static double threshold(FallbackSensitivity sensitivity) {
        return switch (sensitivity) {
            case LOW -> 0.4;
            case MEDIUM -> 0.6;
            case HIGH -> 0.75;
        };
    }
}
