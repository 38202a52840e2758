package io.antiphon.sentencemodels;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import io.antiphon.sentencemodels.tokenizer.PieceTokenizer;
import java.nio.FloatBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A transformer in ONNX Runtime, with its tokenizer. The vector of a text is the mean of its word pieces' vectors. */
final class OnnxModel {
    /**
     * The model's run time grows with the number of word pieces, and a request's topic is clear well before this limit.
     */
    static final int MAX_PIECES = 64;

    private final OrtEnvironment runtime = OrtEnvironment.getEnvironment();
    private final PieceTokenizer tokenizer;
    private final OrtSession session;

    private interface SessionFactory {
        OrtSession create(OrtEnvironment runtime, OrtSession.SessionOptions options) throws OrtException;
    }

    private OnnxModel(PieceTokenizer tokenizer, SessionFactory factory) {
        this.tokenizer = tokenizer;
        try (var options = new OrtSession.SessionOptions()) {
            runtime.setTelemetry(false);
            // Many sentences are encoded concurrently, so each one uses only its caller's thread.
            options.setIntraOpNumThreads(1);
            this.session = factory.create(runtime, options);
        } catch (OrtException e) {
            throw new IllegalStateException("ONNX Runtime could not load a sentence model.", e);
        }
    }

    static OnnxModel load(PieceTokenizer tokenizer, byte[] graph) {
        return new OnnxModel(tokenizer, (runtime, options) -> runtime.createSession(graph, options));
    }

    static OnnxModel load(InstalledModel files) {
        return new OnnxModel(
                PieceTokenizer.read(files.tokenizer()),
                (runtime, options) -> runtime.createSession(files.graph().toString(), options));
    }

    long[] tokenIds(String text) {
        return tokenizer.tokenIds(text, MAX_PIECES);
    }

    /** Returns a unit vector for each row of a batch. All rows must have the same length. */
    List<float[]> run(List<long[]> rows) {
        long[] shape = {rows.size(), rows.getFirst().length};
        Map<String, OnnxTensor> inputs = new HashMap<>();
        try {
            for (String name : session.getInputNames()) {
                inputs.put(name, OnnxTensor.createTensor(runtime, LongBuffer.wrap(input(name, rows)), shape));
            }
            try (OrtSession.Result result = session.run(inputs)) {
                FloatBuffer vectorPerPiece = ((OnnxTensor) result.get(0)).getFloatBuffer();
                int dimensions = vectorPerPiece.remaining() / rows.size() / rows.getFirst().length;
                return rows.stream()
                        .map(row -> unitMean(vectorPerPiece, row.length, dimensions))
                        .toList();
            }
        } catch (OrtException e) {
            throw new IllegalStateException("A sentence model failed.", e);
        } finally {
            inputs.values().forEach(OnnxTensor::close);
        }
    }

    /** The bundled model also takes a mask and segment numbers. No piece is padding, and all are in segment 0. */
    private static long[] input(String name, List<long[]> rows) {
        long[] numbers = rows.stream().flatMapToLong(Arrays::stream).toArray();
        if (!name.equals("input_ids")) {
            Arrays.fill(numbers, name.equals("attention_mask") ? 1 : 0);
        }
        return numbers;
    }

    /** Returns the normalized mean of the next {@code count} vectors in the buffer. */
    private static float[] unitMean(FloatBuffer vectors, int count, int dimensions) {
        float[] sum = new float[dimensions];
        float[] vector = new float[dimensions];
        for (int i = 0; i < count; i++) {
            vectors.get(vector);
            VectorMath.add(sum, 1, vector);
        }
        return VectorMath.normalize(sum);
    }
}
