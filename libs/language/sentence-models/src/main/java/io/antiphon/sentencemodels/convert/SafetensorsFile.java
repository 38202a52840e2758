package io.antiphon.sentencemodels.convert;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads 32-bit tensors from a safetensors file: the length of a JSON header, the header, and then the numbers. */
final class SafetensorsFile implements Closeable {
    private final RandomAccessFile file;
    private final JsonNode header;
    private final long dataStart;

    SafetensorsFile(Path path) throws IOException {
        this.file = new RandomAccessFile(path.toFile(), "r");
        int headerLength = Math.toIntExact(read(0, Long.BYTES).getLong());
        this.header =
                JsonMapper.shared().readTree(read(Long.BYTES, headerLength).array());
        this.dataStart = Long.BYTES + (long) headerLength;
    }

    /** A tensor with one dimension has one row. */
    int rowCount(String tensor) {
        JsonNode shape = describe(tensor).required("shape");
        return shape.size() == 1 ? 1 : shape.required(0).asInt();
    }

    int columnCount(String tensor) {
        JsonNode shape = describe(tensor).required("shape");
        return shape.required(shape.size() - 1).asInt();
    }

    /** Reads one row at a time, because the largest tensor would not fit in the heap. */
    float[] row(String tensor, int index) throws IOException {
        float[] row = new float[columnCount(tensor)];
        int length = row.length * Float.BYTES;
        long start = describe(tensor).required("data_offsets").required(0).asLong();
        read(dataStart + start + (long) index * length, length).asFloatBuffer().get(row);
        return row;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private JsonNode describe(String tensor) {
        JsonNode description = header.path(tensor);
        if (!description.path("dtype").asString("").equals("F32")) {
            throw new IllegalArgumentException("The model has no tensor of 32-bit numbers named " + tensor + ".");
        }
        return description;
    }

    private ByteBuffer read(long position, int length) throws IOException {
        byte[] bytes = new byte[length];
        file.seek(position);
        file.readFully(bytes);
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
