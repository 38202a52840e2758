package io.antiphon.storage;

import java.nio.ByteBuffer;
import java.util.Arrays;
import tools.jackson.databind.json.JsonMapper;

/** Packs a JSON header and a binary body into one array, so that a large body need not be encoded as base64. */
final class BinaryFrameCodec {

    private BinaryFrameCodec() {}

    static byte[] join(Object head, byte[] body) {
        byte[] json = JsonMapper.shared().writeValueAsBytes(head);
        return ByteBuffer.allocate(Integer.BYTES + json.length + body.length)
                .putInt(json.length)
                .put(json)
                .put(body)
                .array();
    }

    static <T> T head(byte[] frame, Class<T> type) {
        return JsonMapper.shared()
                .readValue(frame, Integer.BYTES, ByteBuffer.wrap(frame).getInt(), type);
    }

    static byte[] body(byte[] frame) {
        return Arrays.copyOfRange(frame, Integer.BYTES + ByteBuffer.wrap(frame).getInt(), frame.length);
    }
}
