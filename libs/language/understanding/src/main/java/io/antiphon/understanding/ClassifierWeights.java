package io.antiphon.understanding;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.sentencemodels.SentenceEncoder;
import io.antiphon.sentencemodels.VectorMath;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The part of an intent classifier that is slow to compute. It can be stored, so that other processes need not train
 * again.
 *
 * @param meanings a row for each training example, with a column for each dimension of the sentence model
 * @param influence a row for each training example, with a column for each intent
 */
@SuppressWarnings("ArrayRecordComponent") // The record is never compared, and boxed numbers would be ten times slower.
record ClassifierWeights(float[][] meanings, float[][] influence) {
    /**
     * Increase this with any change to how the weights are computed. Stored weights are then discarded and trained
     * again.
     */
    private static final int TRAINING_VERSION = 1;

    /** Hashes everything that the weights depend on. */
    static byte[] fingerprint(SentenceEncoder encoder, List<String> examples) {
        try {
            var digest = MessageDigest.getInstance("SHA-256");
            digest.update((byte) TRAINING_VERSION);
            // Release 0.1.0 had no pulled models and hashed no id, and its stored weights are still valid.
            if (encoder.kind().isPulled()) {
                digest.update((encoder.id() + "\n").getBytes(UTF_8));
            }
            examples.forEach(example -> digest.update((example + "\n").getBytes(UTF_8)));
            return digest.digest();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256.", e);
        }
    }

    /** Returns empty unless the bytes were trained on exactly the same examples, with the same encoder. */
    static Optional<ClassifierWeights> read(
            byte[] bytes, byte[] fingerprint, int dimensions, int examples, int intents) {
        int start = fingerprint.length;
        if (bytes.length != start + (long) Float.BYTES * examples * (dimensions + intents)
                || !Arrays.equals(bytes, 0, start, fingerprint, 0, start)) {
            return Optional.empty();
        }
        FloatBuffer numbers =
                ByteBuffer.wrap(bytes, start, bytes.length - start).asFloatBuffer();
        var classifierWeights = new ClassifierWeights(new float[examples][dimensions], new float[examples][intents]);
        classifierWeights.rows().forEach(numbers::get);
        return Optional.of(classifierWeights);
    }

    byte[] write(byte[] fingerprint) {
        var bytes = ByteBuffer.allocate(fingerprint.length
                + Float.BYTES * rows().mapToInt(row -> row.length).sum());
        FloatBuffer numbers = bytes.put(fingerprint).asFloatBuffer();
        rows().forEach(numbers::put);
        return bytes.array();
    }

    /**
     * Sums the embeddings of all examples by their influence, so that a sentence need not be compared with each
     * example.
     */
    float[][] influenceByDimension(int dimensions, int intents) {
        float[][] sums = new float[dimensions][intents];
        for (int i = 0; i < meanings.length; i++) {
            for (int d = 0; d < dimensions; d++) {
                VectorMath.add(sums[d], meanings[i][d], influence[i]);
            }
        }
        return sums;
    }

    private Stream<float[]> rows() {
        return Stream.concat(Arrays.stream(meanings), Arrays.stream(influence));
    }
}
