package io.antiphon.sentencemodels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Encodes sentences with one model. The models are biased by whether a sentence is worded as a question. So each
 * sentence is put in a question frame, and the frame's own component is then subtracted from the vector.
 */
final class OnnxSentenceEncoder implements SentenceEncoder {
    private static final int LARGEST_BATCH = 16;
    private static final int SENTENCES_PER_BATCH_SIZE = 700;

    private final Kind kind;
    private final String id;
    private final int dimensions;
    private final CompletableFuture<OnnxModel> model;
    private final CompletableFuture<float[]> frame;

    /** Loading takes a second or two, so it runs in the background while the caller indexes a skill's words. */
    OnnxSentenceEncoder(Kind kind, String id, int dimensions, Supplier<OnnxModel> loader) {
        this.kind = kind;
        this.id = id;
        this.dimensions = dimensions;
        this.model = CompletableFuture.supplyAsync(
                loader, Thread.ofPlatform().name("sentence-model-loader").daemon()::start);
        this.frame = model.thenApply(
                loaded -> loaded.run(List.of(loaded.tokenIds(framed("")))).getFirst());
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public int dimensions() {
        return dimensions;
    }

    @Override
    public float[] encode(String sentence) {
        return unframed(model.join().run(List.of(tokenIds(sentence))).getFirst());
    }

    /**
     * Encodes on all cores. Sentences of equal length are batched, which halves the time. With the bundled model, a
     * vector depends slightly on the rest of its batch, so a small set is encoded one sentence at a time.
     */
    @Override
    public float[][] encodeAll(List<String> sentences) {
        List<long[]> rows = sentences.stream().map(this::tokenIds).toList();
        int size =
                kind.isPulled() ? LARGEST_BATCH : Math.clamp(rows.size() / SENTENCES_PER_BATCH_SIZE, 1, LARGEST_BATCH);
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
            List<float[]> encoded =
                    model.join().run(batch.stream().map(rows::get).toList());
            IntStream.range(0, batch.size()).forEach(i -> vectors[batch.get(i)] = unframed(encoded.get(i)));
        });
        return vectors;
    }

    private long[] tokenIds(String sentence) {
        return model.join().tokenIds(framed(sentence));
    }

    private static String framed(String sentence) {
        return "request: " + sentence + "?";
    }

    private float[] unframed(float[] vector) {
        VectorMath.add(vector, -VectorMath.dot(vector, frame.join()), frame.join());
        return VectorMath.normalize(vector);
    }
}
