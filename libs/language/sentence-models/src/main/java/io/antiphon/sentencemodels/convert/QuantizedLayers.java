package io.antiphon.sentencemodels.convert;

import java.io.IOException;
import java.util.List;

/**
 * Adds the layers that have large weights to a graph, with each weight rounded to eight bits. Each row of weights and
 * each word piece's activations have a scale of their own, so one large number does not cost the others their
 * precision, and a sentence's vector does not depend on the rest of its batch.
 */
final class QuantizedLayers {
    /** The weights are unsigned, because sums of signed products overflow on x86 processors that lack VNNI. */
    private static final int ZERO = 128;

    private static final float LARGEST = 127;
    private static final float SMALLEST_SCALE = 1e-12f;

    /** Activations in eight bits, and the scale of each word piece. */
    record Activations(String numbers, String scales) {}

    private final OnnxGraphWriter graph;
    private final SafetensorsFile tensors;
    private final String zero;

    QuantizedLayers(OnnxGraphWriter graph, SafetensorsFile tensors) {
        this.graph = graph;
        this.tensors = tensors;
        this.zero = graph.unsignedByteScalar(ZERO);
    }

    /** Looks up the row of each id. */
    String embedding(String tensor, String ids) throws IOException {
        int rows = tensors.rowCount(tensor);
        int columns = tensors.columnCount(tensor);
        byte[] numbers = new byte[rows * columns];
        float[] scales = new float[rows];
        for (int row = 0; row < rows; row++) {
            scales[row] = round(tensors.row(tensor, row), numbers, row * columns, 1);
        }
        String found = toFloat(graph.node("Gather", graph.unsignedBytes(numbers, rows, columns), ids));
        return graph.node(
                "Mul",
                graph.node("Sub", found, graph.floatScalar(ZERO)),
                graph.node("Gather", graph.floats(scales, rows, 1), ids));
    }

    Activations quantize(String input) {
        String largest = graph.node("ReduceMax", graph.node("Abs", input), graph.integers(-1));
        String scales = graph.node("Add", largest, graph.floatScalar(SMALLEST_SCALE));
        return new Activations(
                graph.node("QuantizeLinear", graph.node("Div", input, scales), graph.floatScalar(1 / LARGEST), zero),
                scales);
    }

    /** Multiplies by the layer's weights and adds its bias. */
    String linear(String layer, Activations input) throws IOException {
        String tensor = layer + ".weight";
        int outputs = tensors.rowCount(tensor);
        int inputs = tensors.columnCount(tensor);
        byte[] transposed = new byte[inputs * outputs];
        float[] scales = new float[outputs];
        for (int output = 0; output < outputs; output++) {
            scales[output] = round(tensors.row(tensor, output), transposed, output, outputs) / LARGEST;
        }
        String weights = graph.unsignedBytes(transposed, inputs, outputs);
        String product = toFloat(graph.node("MatMulInteger", input.numbers(), weights, zero, zero));
        String scaled = graph.node("Mul", graph.node("Mul", product, input.scales()), graph.floats(scales, outputs));
        return graph.node("Add", scaled, graph.floats(tensors.row(layer + ".bias", 0), outputs));
    }

    private String toFloat(String value) {
        return graph.node("Cast", List.of(OnnxAttribute.integer("to", OnnxGraphWriter.FLOAT)), value);
    }

    /** Writes the rounded row to every {@code step}th byte from {@code start}, and returns the row's scale. */
    private static float round(float[] row, byte[] target, int start, int step) {
        float scale = SMALLEST_SCALE;
        for (float weight : row) {
            scale = Math.max(scale, Math.abs(weight) / LARGEST);
        }
        for (int i = 0; i < row.length; i++) {
            target[start + i * step] = (byte) (ZERO + Math.round(row[i] / scale));
        }
        return scale;
    }
}
