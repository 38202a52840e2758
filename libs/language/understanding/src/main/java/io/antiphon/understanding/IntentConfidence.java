package io.antiphon.understanding;

import io.antiphon.interactionmodel.FallbackSensitivity;

/**
 * What speaks for the classifier's best intent.
 *
 * @param probability its probability, given that the user meant one of the intents
 * @param intents how many there were to choose from
 * @param meaningSimilarity the cosine with its nearest lesson by the sentence model
 * @param wordingSimilarity the same by words and letters
 */
record IntentConfidence(double probability, int intents, double meaningSimilarity, double wordingSimilarity) {

    /**
     * The chance that the intent is right. The weights are those of a logistic regression whose data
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

    /** The confidence below which text falls back. */
    static double threshold(FallbackSensitivity sensitivity) {
        return switch (sensitivity) {
            case LOW -> 0.4;
            case MEDIUM -> 0.6;
            case HIGH -> 0.75;
        };
    }
}
