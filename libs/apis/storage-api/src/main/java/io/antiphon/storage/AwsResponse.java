package io.antiphon.storage;

import java.util.HashMap;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An HTTP response in the format of an AWS service. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record AwsResponse(int status, Map<String, String> headers, byte[] body) {

    public static AwsResponse empty(int status) {
        return new AwsResponse(status, Map.of(), new byte[0]);
    }

    public static AwsResponse json(int status, JsonNode body) {
        return new AwsResponse(
                status,
                Map.of("Content-Type", "application/x-amz-json-1.0"),
                JsonMapper.shared().writeValueAsBytes(body));
    }

    public static AwsResponse xml(int status, AwsXmlBuilder body) {
        return new AwsResponse(status, Map.of("Content-Type", "application/xml"), body.toDocument());
    }

    public static AwsResponse fromBytes(byte[] bytes) {
        AwsResponse head = BinaryFrameCodec.head(bytes, AwsResponse.class);
        return new AwsResponse(head.status, head.headers, BinaryFrameCodec.body(bytes));
    }

    public byte[] toBytes() {
        return BinaryFrameCodec.join(new AwsResponse(status, headers, new byte[0]), body);
    }

    public AwsResponse with(String header, String value) {
        var all = new HashMap<>(headers);
        all.put(header, value);
        return new AwsResponse(status, all, body);
    }
}
