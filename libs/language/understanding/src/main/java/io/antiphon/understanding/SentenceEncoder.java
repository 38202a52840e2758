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
 * Turns an English sentence into a vector of length one, so that sentences of like meaning lie close together. It runs
 * the quantised all-MiniLM-L6-v2 model from the class path, and one instance serves every skill.
 */
final class SentenceEncoder {
    static final int DIMENSIONS = 384;

    /** The model's time grows with the square of the pieces, and what a request is about shows long before this. */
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
            // Sentences are encoded side by side, so each keeps to the thread that brought it.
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

    /** Whether this is one of the twenty thousand or so English words and names that the model knows whole. */
    boolean knows(String word) {
        return pieces.isWholeWord(word);
    }

    /**
     * The model was trained on questions, and is swayed by whether a sentence is worded as one. So each is framed as a
     * question, and the frame's own share of the vector is taken out again.
     */
    float[] encode(String sentence) {
        return unframed(run(List.of(framed(sentence))).getFirst());
    }

    /**
     * Uses every core. Sentences of one length go together in batches, which takes half the time. Quantisation then
     * makes a vector depend a little on the others in its batch, so a few sentences go one by one.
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
        // Each core gets a run of the list, and the long sentences must not all be in one.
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

    /** The rows are of one length. */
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

    /** Of the buffer's next vectors. */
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
