package io.antiphon.sentencemodels.convert;

/** A named constant that configures one node of an ONNX graph. */
record OnnxAttribute(ProtobufMessage message) {
    // The field numbers and enum constants of onnx.proto.
    private static final int NAME = 1;
    private static final int FLOAT_VALUE = 2;
    private static final int INTEGER_VALUE = 3;
    private static final int INTEGER_VALUES = 8;
    private static final int TYPE = 20;
    private static final int TYPE_FLOAT = 1;
    private static final int TYPE_INTEGER = 2;
    private static final int TYPE_INTEGERS = 7;

    static OnnxAttribute decimal(String name, float value) {
        return new OnnxAttribute(named(name, TYPE_FLOAT).decimal(FLOAT_VALUE, value));
    }

    static OnnxAttribute integer(String name, long value) {
        return new OnnxAttribute(named(name, TYPE_INTEGER).integers(INTEGER_VALUE, value));
    }

    static OnnxAttribute integers(String name, long... values) {
        return new OnnxAttribute(named(name, TYPE_INTEGERS).integers(INTEGER_VALUES, values));
    }

    private static ProtobufMessage named(String name, int type) {
        return new ProtobufMessage().strings(NAME, name).integers(TYPE, type);
    }
}
