package io.antiphon.understanding;

import io.antiphon.sentencemodels.VectorMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Multinomial logistic regression, fitted by dual coordinate ascent. The result is the influence of each example on
 * each class. A class's score for a new sentence is the sum of those influences, each multiplied by the example's
 * similarity to the sentence.
 */
final class SoftmaxRegression {
    /** The inverse of the L2 penalty, chosen by cross-validation. */
    private static final float INVERSE_PENALTY = 30;

    /** The total number of examples to visit. A large set converges in fewer passes than a small set. */
    private static final int STEPS = 30_000;

    private static final int MIN_PASSES = 5;
    private static final int MAX_PASSES = 40;

    private SoftmaxRegression() {}

    /** Fits unit vectors. Returns the influences, with a row for each example and a column for each class. */
    static float[][] fit(List<TfIdfIndex.Vector> examples, int features, int[] labels, int classes) {
        float[][] weights = new float[features][classes];
        float[][] influence = new float[examples.size()][classes];
        float[] inversePenalty = inversePenaltyByClass(labels, classes);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, examples.size()).boxed().toList());
        var random = new Random(1);
        for (int pass = Math.clamp(STEPS / Math.max(1, order.size()), MIN_PASSES, MAX_PASSES); pass > 0; pass--) {
            Collections.shuffle(order, random);
            for (int i : order) {
                step(examples.get(i), labels[i], inversePenalty[labels[i]], influence[i], weights);
            }
        }
        return influence;
    }

    /** Turns scores into probabilities, in place. */
    static float[] probabilities(float[] scores) {
        float highest = Float.NEGATIVE_INFINITY;
        for (float score : scores) {
            highest = Math.max(highest, score);
        }
        float sum = 0;
        for (int k = 0; k < scores.length; k++) {
            scores[k] = (float) Math.exp(scores[k] - highest);
            sum += scores[k];
        }
        for (int k = 0; k < scores.length; k++) {
            scores[k] /= sum;
        }
        return scores;
    }

    /**
     * At the optimum, an example's influence is its error times the inverse penalty. One step moves it part of the way
     * there.
     */
    private static void step(
            TfIdfIndex.Vector example, int label, float inversePenalty, float[] influence, float[][] weights) {
        float[] change = new float[influence.length];
        for (int i = 0; i < example.terms().length; i++) {
            VectorMath.add(change, example.weights()[i], weights[example.terms()[i]]);
        }
        probabilities(change);
        // The curvature of the loss is at most one quarter, so a step of this length cannot overshoot far.
        float length = 1 / (1 + inversePenalty / 4);
        for (int k = 0; k < change.length; k++) {
            change[k] = length * (inversePenalty * ((k == label ? 1 : 0) - change[k]) - influence[k]);
        }
        VectorMath.add(influence, 1, change);
        for (int i = 0; i < example.terms().length; i++) {
            VectorMath.add(weights[example.terms()[i]], example.weights()[i], change);
        }
    }

    /**
     * Users do not choose an intent with three samples less often than one with three hundred, so its examples get more
     * weight.
     */
    private static float[] inversePenaltyByClass(int[] labels, int classes) {
        float[] inversePenalty = new float[classes];
        Arrays.stream(labels).forEach(label -> inversePenalty[label]++);
        for (int k = 0; k < classes; k++) {
            inversePenalty[k] = INVERSE_PENALTY
                    * (float) Math.sqrt((double) labels.length / classes / Math.max(1, inversePenalty[k]));
        }
        return inversePenalty;
    }
}
