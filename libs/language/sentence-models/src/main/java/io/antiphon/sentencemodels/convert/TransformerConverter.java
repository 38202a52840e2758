package io.antiphon.sentencemodels.convert;

import io.antiphon.sentencemodels.convert.TransformerConfig.Architecture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Writes the ONNX graph of a BERT or MPNet encoder. The graph takes a batch of sentences of equal length as
 * {@code input_ids}, so it needs no padding and no attention mask. It returns a vector for each word piece.
 */
public final class TransformerConverter {
    /**
     * The last layer was trained to find a text's topic, and the layers before it keep more of what the text asks for.
     * So a word piece's vector is the sum of its unit vectors from the last layer and from this many layers earlier.
     */
    private static final int LAYERS_BACK = 2;

    /** MPNet keeps the first two positions for padding. */
    private static final int FIRST_MPNET_POSITION = 2;

    /** MPNet treats all distances from this one on alike. */
    private static final int MAX_DISTANCE = 128;

    private final TransformerConfig config;
    private final SafetensorsFile tensors;
    private final OnnxGraphWriter graph;
    private final QuantizedLayers quantized;
    private final int maxLength;

    private TransformerConverter(
            TransformerConfig config, SafetensorsFile tensors, OnnxGraphWriter graph, int maxLength) {
        this.config = config;
        this.tensors = tensors;
        this.graph = graph;
        this.quantized = new QuantizedLayers(graph, tensors);
        this.maxLength = maxLength;
    }

    /**
     * Converts one model. The same input always gives the same bytes.
     *
     * @param weightsName the name of the file of weights, which is written next to the graph
     * @param maxLength the largest number of word pieces in a sentence, including its two markers
     */
    public static void convert(Path config, Path safetensors, Path graphFile, String weightsName, int maxLength)
            throws IOException {
        try (var tensors = new SafetensorsFile(safetensors);
                var graph = new OnnxGraphWriter(graphFile, weightsName)) {
            graph.finish(new TransformerConverter(TransformerConfig.read(config), tensors, graph, maxLength).encoder());
        }
    }

    private String encoder() throws IOException {
        String ids = graph.integerInput("input_ids");
        String length = graph.node("Shape", List.of(OnnxAttribute.integer("start", 1)), ids);
        String words = quantized.embedding("embeddings.word_embeddings.weight", ids);
        String state = addAndNormalize("embeddings.LayerNorm", words, truncate(positions(), length, 0));
        Optional<String> distanceBias = config.architecture() == Architecture.MPNET
                ? Optional.of(truncate(truncate(distanceBias(), length, 1), length, 2))
                : Optional.empty();
        String earlier = state;
        for (int i = 0; i < config.layers(); i++) {
            if (i == config.layers() - LAYERS_BACK) {
                earlier = state;
            }
            String layer = "encoder.layer." + i + ".";
            state = feedForward(layer, attention(layer + "attention.", state, distanceBias));
        }
        return graph.node("Add", graph.node("LpNormalization", state), graph.node("LpNormalization", earlier));
    }

    private String attention(String prefix, String input, Optional<String> distanceBias) throws IOException {
        Architecture names = config.architecture();
        QuantizedLayers.Activations rounded = quantized.quantize(input);
        String queries = transpose(splitHeads(quantized.linear(prefix + names.query, rounded)), 0, 2, 1, 3);
        String keys = transpose(splitHeads(quantized.linear(prefix + names.key, rounded)), 0, 2, 3, 1);
        String values = transpose(splitHeads(quantized.linear(prefix + names.value, rounded)), 0, 2, 1, 3);
        float scale = (float) Math.sqrt((double) config.heads() / config.width());
        String scores = graph.node("Mul", graph.node("MatMul", queries, keys), graph.floatScalar(scale));
        String biased =
                distanceBias.map(bias -> graph.node("Add", scores, bias)).orElse(scores);
        String mixed = transpose(graph.node("MatMul", graph.node("Softmax", biased), values), 0, 2, 1, 3);
        String joined = graph.node("Reshape", mixed, graph.integers(0, 0, config.width()));
        String output = quantized.linear(prefix + names.output, quantized.quantize(joined));
        return addAndNormalize(prefix + names.normalization, output, input);
    }

    private String feedForward(String prefix, String input) throws IOException {
        String wide = graph.node("Gelu", quantized.linear(prefix + "intermediate.dense", quantized.quantize(input)));
        String output = quantized.linear(prefix + "output.dense", quantized.quantize(wide));
        return addAndNormalize(prefix + "output.LayerNorm", output, input);
    }

    /** Returns what is added to the word piece at each position. For BERT, that includes the first segment's vector. */
    private String positions() throws IOException {
        boolean mpnet = config.architecture() == Architecture.MPNET;
        int width = config.width();
        float[] segment = mpnet ? new float[width] : tensors.row("embeddings.token_type_embeddings.weight", 0);
        float[] table = new float[maxLength * width];
        for (int i = 0; i < maxLength; i++) {
            float[] row = tensors.row("embeddings.position_embeddings.weight", mpnet ? FIRST_MPNET_POSITION + i : i);
            for (int d = 0; d < width; d++) {
                table[i * width + d] = row[d] + segment[d];
            }
        }
        return graph.floats(table, maxLength, width);
    }

    /** Returns what MPNet adds to each head's attention from one position to another. */
    private String distanceBias() throws IOException {
        String tensor = "encoder.relative_attention_bias.weight";
        float[] table = new float[config.heads() * maxLength * maxLength];
        for (int from = 0; from < maxLength; from++) {
            for (int to = 0; to < maxLength; to++) {
                float[] byHead = tensors.row(tensor, bucket(to - from, tensors.rowCount(tensor)));
                for (int head = 0; head < byHead.length; head++) {
                    table[(head * maxLength + from) * maxLength + to] = byHead[head];
                }
            }
        }
        return graph.floats(table, config.heads(), maxLength, maxLength);
    }

    /**
     * Each direction has half of the buckets. Half of those are for one short distance each, and the others grow
     * logarithmically.
     */
    private static int bucket(int offset, int buckets) {
        int perDirection = buckets / 2;
        int exact = perDirection / 2;
        int distance = Math.abs(offset);
        int bucket = distance;
        if (distance >= exact) {
            double share = StrictMath.log((double) distance / exact) / StrictMath.log((double) MAX_DISTANCE / exact);
            bucket = Math.min(perDirection - 1, exact + (int) (share * exact));
        }
        return offset > 0 ? perDirection + bucket : bucket;
    }

    private String addAndNormalize(String layer, String one, String other) throws IOException {
        return graph.node(
                "LayerNormalization",
                List.of(OnnxAttribute.decimal("epsilon", config.epsilon())),
                graph.node("Add", one, other),
                graph.floats(tensors.row(layer + ".weight", 0), config.width()),
                graph.floats(tensors.row(layer + ".bias", 0), config.width()));
    }

    private String splitHeads(String value) {
        return graph.node("Reshape", value, graph.integers(0, 0, config.heads(), config.width() / config.heads()));
    }

    private String transpose(String value, long... axes) {
        return graph.node("Transpose", List.of(OnnxAttribute.integers("perm", axes)), value);
    }

    private String truncate(String value, String length, int axis) {
        return graph.node("Slice", value, graph.integers(0), length, graph.integers(axis));
    }
}
