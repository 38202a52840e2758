package io.antiphon.understanding;

import io.antiphon.sentencemodels.VectorMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * An inverted index of the TF-IDF vectors of the training examples, for comparing a sentence with all of them at once.
 */
final class TfIdfIndex {
    /** A sparse vector. Its length is 1, or less than 1 if some of its terms occur in no example. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and boxed numbers would be ten times slower.
    record Vector(int[] terms, float[] weights) {
        /**
         * Scales the vector so that its dot product with another vector scaled in the same way is multiplied by
         * {@code share}.
         */
        Vector scaled(float share) {
            float[] scaled = new float[weights.length];
            VectorMath.add(scaled, (float) Math.sqrt(share), weights);
            return new Vector(terms, scaled);
        }

        /** Appends the terms of another vector, with {@code offset} added to their numbers. */
        Vector followedBy(Vector other, int offset) {
            float[] both = Arrays.copyOf(weights, weights.length + other.weights.length);
            System.arraycopy(other.weights, 0, both, weights.length, other.weights.length);
            return new Vector(
                    IntStream.concat(
                                    Arrays.stream(terms),
                                    Arrays.stream(other.terms).map(term -> term + offset))
                            .toArray(),
                    both);
        }
    }

    /** Accepts the examples one at a time, because their terms take far more memory than the terms' numbers. */
    static final class Builder {

        private final Map<String, Integer> numbers = new HashMap<>();
        private final List<Vector> examples = new ArrayList<>();

        void add(Map<String, Float> terms) {
            var example = new Vector(new int[terms.size()], new float[terms.size()]);
            int i = 0;
            for (Map.Entry<String, Float> term : terms.entrySet()) {
                example.terms()[i] = numbers.computeIfAbsent(term.getKey(), name -> numbers.size());
                example.weights()[i++] = term.getValue();
            }
            examples.add(example);
        }

        TfIdfIndex build() {
            return new TfIdfIndex(numbers, examples);
        }

        /** Returns an example's vector. It includes the inverse document frequencies only after {@link #build}. */
        Vector example(int number) {
            return examples.get(number);
        }
    }

    private static final int COMMON = 12;

    private final Map<String, Integer> numbers;
    private final int[][] examplesByTerm;
    private final float[][] weightsByTerm;
    private final int size;

    private TfIdfIndex(Map<String, Integer> numbers, List<Vector> examples) {
        this.numbers = numbers;
        this.size = examples.size();
        int[] uses = new int[numbers.size()];
        examples.forEach(example -> Arrays.stream(example.terms()).forEach(term -> uses[term]++));
        this.examplesByTerm = Arrays.stream(uses).mapToObj(int[]::new).toArray(int[][]::new);
        this.weightsByTerm = Arrays.stream(uses).mapToObj(float[]::new).toArray(float[][]::new);
        int[] filled = new int[numbers.size()];
        for (int example = 0; example < size; example++) {
            int[] terms = examples.get(example).terms();
            float[] weights = examples.get(example).weights();
            for (int i = 0; i < terms.length; i++) {
                weights[i] *= inverseDocumentFrequency(uses[terms[i]]);
            }
            VectorMath.normalize(weights);
            for (int i = 0; i < terms.length; i++) {
                examplesByTerm[terms[i]][filled[terms[i]]] = example;
                weightsByTerm[terms[i]][filled[terms[i]]++] = weights[i];
            }
        }
    }

    int termCount() {
        return numbers.size();
    }

    Vector vector(Map<String, Float> terms) {
        int[] known = new int[terms.size()];
        float[] weights = new float[terms.size()];
        int count = 0;
        int last = terms.size();
        for (Map.Entry<String, Float> term : terms.entrySet()) {
            Integer number = numbers.get(term.getKey());
            if (number == null) {
                weights[--last] = term.getValue() * inverseDocumentFrequency(1);
            } else {
                known[count] = number;
                weights[count++] = term.getValue() * inverseDocumentFrequency(examplesByTerm[number].length);
            }
        }
        // Unknown terms count towards the length, so they make the sentence less similar to every example.
        return new Vector(Arrays.copyOf(known, count), Arrays.copyOf(VectorMath.normalize(weights), count));
    }

    /** Returns the cosine with each example whose index is from {@code from} up to but not including {@code to}. */
    float[] similarities(Vector vector, int from, int to) {
        float[] similarities = new float[to - from];
        for (int i = 0; i < vector.terms().length; i++) {
            int[] examples = examplesByTerm[vector.terms()[i]];
            int first = Arrays.binarySearch(examples, from);
            for (int k = first < 0 ? -first - 1 : first; k < examples.length && examples[k] < to; k++) {
                similarities[examples[k] - from] += vector.weights()[i] * weightsByTerm[vector.terms()[i]][k];
            }
        }
        return similarities;
    }

    /**
     * Returns a function that adds every example's row to a sum, multiplied by the example's cosine with a vector. The
     * contribution of each common term is precomputed, so that the time does not grow with the number of examples.
     */
    BiConsumer<Vector, float[]> weightedRowAdder(float[][] rows) {
        var common = new HashMap<Integer, float[]>();
        for (int term = 0; term < examplesByTerm.length; term++) {
            if (examplesByTerm[term].length >= COMMON) {
                float[] sum = new float[rows[0].length];
                addRows(term, 1, rows, sum);
                common.put(term, sum);
            }
        }
        return (vector, sum) -> {
            for (int i = 0; i < vector.terms().length; i++) {
                float[] known = common.get(vector.terms()[i]);
                if (known != null) {
                    VectorMath.add(sum, vector.weights()[i], known);
                } else {
                    addRows(vector.terms()[i], vector.weights()[i], rows, sum);
                }
            }
        };
    }

    private void addRows(int term, float factor, float[][] rows, float[] sum) {
        for (int k = 0; k < examplesByTerm[term].length; k++) {
            VectorMath.add(sum, factor * weightsByTerm[term][k], rows[examplesByTerm[term][k]]);
        }
    }

    private float inverseDocumentFrequency(int uses) {
        return (float) (1 + Math.log((1.0 + size) / (1 + uses)));
    }
}
