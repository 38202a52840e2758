package io.antiphon.understanding;

import io.antiphon.interactionmodel.FallbackSensitivity;

/**
 * Computes the confidence in the classifier's best intent.
 *
 * @param probability the intent's probability, assuming that the user meant one of the intents
 * @param intents the number of intents to choose from
 * @param meaningSimilarity the cosine between the embeddings of the sentence and of the intent's nearest example
 * @param wordingSimilarity the same cosine for words and character n-grams
 */
record IntentConfidence(double probability, int intents, double meaningSimilarity, double wordingSimilarity) {

    /**
     * Returns the probability that the intent is correct. The coefficients come from a logistic regression whose data
     * docs/skills/understanding.md describes.
     */
    double confidence(boolean byMeaning) {
        double byWording = Math.log(wordingSimilarity + 0.005);
        double logOdds = byMeaning
                ? 4.28
                        + 2.39 * Math.log(probability)
                        - 1.21 / intents
                        + 0.28 * byWording
                        + 1.93 * Math.log(meaningSimilarity + 0.02)
                : 4.25 + 2.16 * Math.log(probability) - 2.52 / intents + 0.70 * byWording;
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
