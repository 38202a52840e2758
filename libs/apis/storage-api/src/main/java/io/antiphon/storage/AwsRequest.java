package io.antiphon.storage;

import java.util.Map;
import java.util.regex.Pattern;

/**
 * An HTTP request from a skill's AWS SDK.
 *
 * @param target the path and the query, still encoded
 * @param headers the headers, by their names in lower case
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record AwsRequest(String method, String host, String target, Map<String, String> headers, byte[] body) {

    private static final Pattern READ_OPERATION = Pattern.compile("(BatchGet|Get|Query|Scan|Describe|List)\\w*");

    public static AwsRequest fromBytes(byte[] bytes) {
        AwsRequest head = BinaryFrameCodec.head(bytes, AwsRequest.class);
        return head.withBody(BinaryFrameCodec.body(bytes));
    }

    public byte[] toBytes() {
        return BinaryFrameCodec.join(withBody(new byte[0]), body);
    }

    /** Returns the header's value, or an empty string if the header was not sent. */
    public String header(String name) {
        return headers.getOrDefault(name, "");
    }

    /** Returns the operation of a JSON-protocol service, such as GetItem, or else an empty string. */
    public String operation() {
        String name = header("x-amz-target");
        return name.substring(name.lastIndexOf('.') + 1);
    }

    public boolean onlyReads() {
        return method.equals("GET")
                || method.equals("HEAD")
                || READ_OPERATION.matcher(operation()).matches();
    }

    private AwsRequest withBody(byte[] content) {
        return new AwsRequest(method, host, target, headers, content);
    }
}
