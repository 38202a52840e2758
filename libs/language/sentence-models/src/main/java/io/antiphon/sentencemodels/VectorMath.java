package io.antiphon.sentencemodels;

/** Arithmetic on dense vectors, in loops that the JIT compiler turns into SIMD instructions. */
public final class VectorMath {
    private VectorMath() {}

    /** Adds a multiple of one vector to another. */
    public static void add(float[] to, float factor, float[] vector) {
        for (int i = 0; i < to.length; i++) {
            to[i] += factor * vector[i];
        }
    }

    public static float dot(float[] one, float[] other) {
        float sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    /** Scales the vector, in place, to length one. */
    public static float[] normalize(float[] vector) {
        double squares = 0;
        for (float value : vector) {
            squares += value * value;
        }
        float factor = squares == 0 ? 0 : (float) (1 / Math.sqrt(squares));
        for (int i = 0; i < vector.length; i++) {
            vector[i] *= factor;
        }
        return vector;
    }
}
