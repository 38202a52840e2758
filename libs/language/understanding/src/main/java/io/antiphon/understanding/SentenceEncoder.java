package io.antiphon.understanding;

import static java.util.Objects.requireNonNull;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.FloatBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Computes the embedding of an English sentence: a unit vector that is close to the vectors of sentences with a similar
 * meaning. It runs the quantized all-MiniLM-L6-v2 model from the class path. One instance serves every skill.
 */
final class SentenceEncoder {
    static final int DIMENSIONS = 384;

    /**
     * The model's run time grows with the square of the number of word pieces, and a request's topic is clear well
     * before this limit.
     */
    private static final int MAX_PIECES = 64;

    private static final int LARGEST_BATCH = 16;
    private static final int SENTENCES_PER_BATCH_SIZE = 700;

    private static @Nullable SentenceEncoder shared;

    private final WordPieceTokenizer pieces = new WordPieceTokenizer(resource("/all-minilm-l6-v2-q-tokenizer.json"));
    private final OrtEnvironment runtime = OrtEnvironment.getEnvironment();
    private final OrtSession model;
    private final float[] frame;

    private SentenceEncoder() {
        try (var options = new OrtSession.SessionOptions()) {
            runtime.setTelemetry(false);
            // Many sentences are encoded concurrently, so each one uses only its caller's thread.
            options.setIntraOpNumThreads(1);
            model = runtime.createSession(resource("/all-minilm-l6-v2-q.onnx"), options);
        } catch (OrtException e) {
            throw new IllegalStateException("ONNX Runtime could not load the English sentence model.", e);
        }
        frame = run(List.of(framed(""))).getFirst();
    }

    static synchronized SentenceEncoder shared() {
        if (shared == null) {
            shared = new SentenceEncoder();
        }
        return shared;
    }

    /** Whether the word is one of the roughly 20,000 English words and names that the model has as a single piece. */
    boolean knows(String word) {
        return pieces.isWholeWord(word);
    }

    /**
     * The model was trained on questions, and is biased by whether a sentence is worded as a question. So each sentence
     * is put in a question frame, and the frame's own component is then subtracted from the vector.
     */
    float[] encode(String sentence) {
        return unframed(run(List.of(framed(sentence))).getFirst());
    }

    /**
     * Encodes on all cores. Sentences of equal length are batched, which halves the time. Because of quantization, a
     * vector depends slightly on the rest of its batch, so a small set is encoded one sentence at a time.
     */
    float[][] encodeAll(List<String> sentences) {
        List<long[]> rows = sentences.stream().map(this::framed).toList();
        int size = Math.clamp(rows.size() / SENTENCES_PER_BATCH_SIZE, 1, LARGEST_BATCH);
        var batches = new ArrayList<List<Integer>>();
        for (List<Integer> alike : IntStream.range(0, rows.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> rows.get(i).length))
                .values()) {
            for (int from = 0; from < alike.size(); from += size) {
                batches.add(alike.subList(from, Math.min(alike.size(), from + size)));
            }
        }
        // Each core takes a contiguous part of the list, so the long sentences must be spread over it.
        Collections.shuffle(batches, new Random(1));
        float[][] vectors = new float[rows.size()][];
        batches.parallelStream().forEach(batch -> {
            List<float[]> encoded = run(batch.stream().map(rows::get).toList());
            IntStream.range(0, batch.size()).forEach(i -> vectors[batch.get(i)] = unframed(encoded.get(i)));
        });
        return vectors;
    }

    private long[] framed(String sentence) {
        return pieces.tokenIds("request: " + sentence + "?", MAX_PIECES);
    }

    private float[] unframed(float[] vector) {
        VectorMath.add(vector, -VectorMath.dot(vector, frame), frame);
        return VectorMath.normalize(vector);
    }

    /** Runs the model on one batch. All rows must have the same length. */
    private List<float[]> run(List<long[]> rows) {
        long[] numbers = rows.stream().flatMapToLong(Arrays::stream).toArray();
        long[] ones = new long[numbers.length];
        Arrays.fill(ones, 1);
        long[] shape = {rows.size(), rows.getFirst().length};
        try (OnnxTensor ids = tensor(numbers, shape);
                OnnxTensor mask = tensor(ones, shape);
                OnnxTensor segments = tensor(new long[numbers.length], shape);
                OrtSession.Result result =
                        model.run(Map.of("input_ids", ids, "attention_mask", mask, "token_type_ids", segments))) {
            FloatBuffer vectorPerPiece = ((OnnxTensor) result.get(0)).getFloatBuffer();
            return rows.stream()
                    .map(row -> unitMean(vectorPerPiece, row.length))
                    .toList();
        } catch (OrtException e) {
            throw new IllegalStateException("The English sentence model failed.", e);
        }
    }

    private OnnxTensor tensor(long[] numbers, long[] shape) throws OrtException {
        return OnnxTensor.createTensor(runtime, LongBuffer.wrap(numbers), shape);
    }

    /** Returns the normalized mean of the next {@code count} vectors in the buffer. */
    private static float[] unitMean(FloatBuffer vectors, int count) {
        float[] sum = new float[DIMENSIONS];
        float[] vector = new float[DIMENSIONS];
        for (int i = 0; i < count; i++) {
            vectors.get(vector);
            VectorMath.add(sum, 1, vector);
        }
        return VectorMath.normalize(sum);
    }

    private static byte[] resource(String name) {
        try (InputStream in = requireNonNull(SentenceEncoder.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
