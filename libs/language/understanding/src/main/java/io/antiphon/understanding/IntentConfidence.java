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
 */
record IntentConfidence(double probability, int intents, double meaningSimilarity, double wordingSimilarity) {

    /**
     * The coefficients of a logistic regression for one kind of encoder. docs/skills/understanding.md and
     * docs/skills/sentence-models.md describe the data that they were fitted on.
     */
    private record Coefficients(double base, double probability, double fewIntents, double wording, double meaning) {
        static Coefficients of(SentenceEncoder.Kind encoder) {
            return switch (encoder) {
                case NONE -> new Coefficients(4.25, 2.16, -2.52, 0.70, 0);
                case BUNDLED_ENGLISH -> new Coefficients(4.28, 2.39, -1.21, 0.28, 1.93);
                case LARGE_ENGLISH -> new Coefficients(3.72, 1.80, -0.72, 0.11, 2.99);
                case MULTILINGUAL -> new Coefficients(3.56, 2.18, -2.22, 0.07, 1.99);
            };
        }
    }

    /** Returns the probability that the intent is correct. */
    double confidence(SentenceEncoder.Kind encoder) {
        Coefficients weight = Coefficients.of(encoder);
        double logOdds = weight.base()
                + weight.probability() * Math.log(probability)
                + weight.fewIntents() / intents
                + weight.wording() * Math.log(wordingSimilarity + 0.005)
                + weight.meaning() * Math.log(meaningSimilarity + 0.02);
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
