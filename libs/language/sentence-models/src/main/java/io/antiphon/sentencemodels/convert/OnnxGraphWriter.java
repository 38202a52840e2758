package io.antiphon.sentencemodels.convert;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Writes an ONNX model. Each method adds a value to the graph and returns the value's name. The large tensors go into a
 * second file, which ONNX Runtime maps into memory, so the rows of words that nobody says are never loaded.
 */
final class OnnxGraphWriter implements Closeable {
    static final int FLOAT = 1;
    private static final int UINT8 = 2;
    private static final int INT64 = 7;

    private static final int IR_VERSION = 9;
    private static final int OPERATOR_SET = 20;
    private static final int TENSOR_ALIGNMENT = 4096;

    // The field numbers and enum constants of onnx.proto.
    private static final int MODEL_IR_VERSION = 1;
    private static final int MODEL_GRAPH = 7;
    private static final int MODEL_OPERATOR_SET = 8;
    private static final int OPERATOR_SET_VERSION = 2;
    private static final int GRAPH_NODE = 1;
    private static final int GRAPH_NAME = 2;
    private static final int GRAPH_INITIALIZER = 5;
    private static final int GRAPH_INPUT = 11;
    private static final int GRAPH_OUTPUT = 12;
    private static final int NODE_INPUT = 1;
    private static final int NODE_OUTPUT = 2;
    private static final int NODE_OPERATOR = 4;
    private static final int NODE_ATTRIBUTE = 5;
    private static final int TENSOR_SHAPE = 1;
    private static final int TENSOR_TYPE = 2;
    private static final int TENSOR_NAME = 8;
    private static final int TENSOR_DATA = 9;
    private static final int TENSOR_EXTERNAL_DATA = 13;
    private static final int TENSOR_LOCATION = 14;
    private static final int LOCATION_EXTERNAL = 1;
    private static final int ENTRY_KEY = 1;
    private static final int ENTRY_VALUE = 2;
    private static final int VALUE_NAME = 1;
    private static final int VALUE_TYPE = 2;
    private static final int TYPE_TENSOR = 1;
    private static final int TYPE_ELEMENT = 1;

    private final ProtobufMessage graph = new ProtobufMessage().strings(GRAPH_NAME, "sentence-model");
    private final Path graphFile;
    private final String weightsName;
    private final OutputStream weights;
    private long weightsLength;
    private int values;

    OnnxGraphWriter(Path graphFile, String weightsName) throws IOException {
        this.graphFile = graphFile;
        this.weightsName = weightsName;
        this.weights = Files.newOutputStream(graphFile.resolveSibling(weightsName));
    }

    String integerInput(String name) {
        graph.message(GRAPH_INPUT, valueInfo(name, INT64));
        return name;
    }

    String node(String operator, String... inputs) {
        return node(operator, List.of(), inputs);
    }

    String node(String operator, List<OnnxAttribute> attributes, String... inputs) {
        String output = nextName();
        ProtobufMessage node = new ProtobufMessage()
                .strings(NODE_INPUT, inputs)
                .strings(NODE_OUTPUT, output)
                .strings(NODE_OPERATOR, operator);
        attributes.forEach(attribute -> node.message(NODE_ATTRIBUTE, attribute.message()));
        graph.message(GRAPH_NODE, node);
        return output;
    }

    String integers(long... numbers) {
        ByteBuffer data = ByteBuffer.allocate(numbers.length * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        data.asLongBuffer().put(numbers);
        return initializer(tensor(INT64, numbers.length).bytes(TENSOR_DATA, data.array()));
    }

    String floatScalar(float number) {
        return floats(new float[] {number});
    }

    String floats(float[] numbers, long... shape) {
        ByteBuffer data = ByteBuffer.allocate(numbers.length * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        data.asFloatBuffer().put(numbers);
        return initializer(tensor(FLOAT, shape).bytes(TENSOR_DATA, data.array()));
    }

    String unsignedByteScalar(int number) {
        return initializer(tensor(UINT8).bytes(TENSOR_DATA, new byte[] {(byte) number}));
    }

    /** Adds a tensor to the file of weights. */
    String unsignedBytes(byte[] numbers, long... shape) throws IOException {
        ProtobufMessage tensor = tensor(UINT8, shape)
                .message(TENSOR_EXTERNAL_DATA, entry("location", weightsName))
                .message(TENSOR_EXTERNAL_DATA, entry("offset", Long.toString(weightsLength)))
                .message(TENSOR_EXTERNAL_DATA, entry("length", Integer.toString(numbers.length)))
                .integers(TENSOR_LOCATION, LOCATION_EXTERNAL);
        int padding = Math.floorMod(-numbers.length, TENSOR_ALIGNMENT);
        weights.write(numbers);
        weights.write(new byte[padding]);
        weightsLength += numbers.length + (long) padding;
        return initializer(tensor);
    }

    /** Makes a value the graph's only output, and writes the graph. */
    void finish(String output) throws IOException {
        graph.message(GRAPH_OUTPUT, valueInfo(output, FLOAT));
        Files.write(
                graphFile,
                new ProtobufMessage()
                        .integers(MODEL_IR_VERSION, IR_VERSION)
                        .message(MODEL_GRAPH, graph)
                        .message(MODEL_OPERATOR_SET, new ProtobufMessage().integers(OPERATOR_SET_VERSION, OPERATOR_SET))
                        .toBytes());
    }

    @Override
    public void close() throws IOException {
        weights.close();
    }

    private String initializer(ProtobufMessage tensor) {
        String name = nextName();
        graph.message(GRAPH_INITIALIZER, tensor.strings(TENSOR_NAME, name));
        return name;
    }

    private String nextName() {
        return "value" + values++;
    }

    private static ProtobufMessage tensor(int type, long... shape) {
        return new ProtobufMessage().integers(TENSOR_SHAPE, shape).integers(TENSOR_TYPE, type);
    }

    private static ProtobufMessage valueInfo(String name, int type) {
        ProtobufMessage tensorType = new ProtobufMessage().integers(TYPE_ELEMENT, type);
        return new ProtobufMessage()
                .strings(VALUE_NAME, name)
                .message(VALUE_TYPE, new ProtobufMessage().message(TYPE_TENSOR, tensorType));
    }

    private static ProtobufMessage entry(String key, String value) {
        return new ProtobufMessage().strings(ENTRY_KEY, key).strings(ENTRY_VALUE, value);
    }
}
