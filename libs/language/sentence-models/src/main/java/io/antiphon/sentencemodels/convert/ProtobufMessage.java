package io.antiphon.sentencemodels.convert;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** Writes a Protocol Buffers message, with the three wire types that an ONNX graph needs. */
final class ProtobufMessage {
    private static final int VARINT = 0;
    private static final int LENGTH_DELIMITED = 2;
    private static final int FIXED_32 = 5;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    ProtobufMessage integers(int field, long... values) {
        for (long value : values) {
            writeTag(field, VARINT);
            writeVarint(value);
        }
        return this;
    }

    ProtobufMessage decimal(int field, float value) {
        writeTag(field, FIXED_32);
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            out.write(Float.floatToIntBits(value) >>> shift);
        }
        return this;
    }

    ProtobufMessage strings(int field, String... values) {
        for (String value : values) {
            bytes(field, value.getBytes(UTF_8));
        }
        return this;
    }

    ProtobufMessage message(int field, ProtobufMessage value) {
        return bytes(field, value.toBytes());
    }

    ProtobufMessage bytes(int field, byte[] value) {
        writeTag(field, LENGTH_DELIMITED);
        writeVarint(value.length);
        out.writeBytes(value);
        return this;
    }

    byte[] toBytes() {
        return out.toByteArray();
    }

    private void writeTag(int field, int wireType) {
        writeVarint((long) field << 3 | wireType);
    }

    private void writeVarint(long value) {
        long rest = value;
        while ((rest & ~0x7fL) != 0) {
            out.write((int) (rest & 0x7f) | 0x80);
            rest >>>= 7;
        }
        out.write((int) rest);
    }
}
