package io.antiphon.sentencemodels;

import java.util.List;

/**
 * Computes the embedding of a sentence: a unit vector that is close to the vectors of sentences with a similar meaning.
 * An encoder is thread-safe, and one instance serves every skill.
 */
public interface SentenceEncoder {
    /** The kinds of encoder. Their similarities have different scales, so a classifier has settings for each. */
    enum Kind {
        NONE,
        BUNDLED_ENGLISH,
        LARGE_ENGLISH,
        MULTILINGUAL;

        public boolean isPulled() {
            return this == LARGE_ENGLISH || this == MULTILINGUAL;
        }
    }

    Kind kind();

    /** Vectors can be compared only if their encoders have the same id. The id is stored with a trained skill. */
    String id();

    int dimensions();

    float[] encode(String sentence);

    default float[][] encodeAll(List<String> sentences) {
        return sentences.stream().map(this::encode).toArray(float[][]::new);
    }
}
