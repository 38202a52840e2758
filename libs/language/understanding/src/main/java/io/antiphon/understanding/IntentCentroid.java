package io.antiphon.understanding;

import io.antiphon.sentencemodels.VectorMath;
import java.util.List;

/** The mean of the embeddings of one intent's examples. */
final class IntentCentroid {
    private final float[] direction;
    private final double cohesion;
    private final int examples;

    IntentCentroid(List<float[]> embeddings) {
        this.examples = embeddings.size();
        float[] mean = new float[embeddings.getFirst().length];
        for (float[] embedding : embeddings) {
            VectorMath.add(mean, 1f / examples, embedding);
        }
        this.cohesion = Math.sqrt(VectorMath.dot(mean, mean));
        this.direction = VectorMath.normalize(mean);
    }

    /** Returns the cosine with a sentence's embedding, or 0 if the cosine is negative. */
    double similarity(float[] embedding) {
        return Math.max(0, VectorMath.dot(direction, embedding));
    }

    /** Returns the length of the mean, which is 1 if the examples all mean the same, and less the more they differ. */
    double cohesion() {
        return cohesion;
    }

    int examples() {
        return examples;
    }
}
