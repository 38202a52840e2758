package io.antiphon.storage;

import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** An error for a skill's AWS SDK to raise. The code is the name that AWS has for the error. */
public final class AwsException extends RuntimeException {

    private final int status;
    private final String code;

    public AwsException(int status, String code, String message) {
        super(message, null, false, false);
        this.status = status;
        this.code = code;
    }

    /** DynamoDB's error for a request that is wrong. */
    public static AwsException invalid(String message) {
        return new AwsException(400, "ValidationException", message);
    }

    /** No SDK retries this status. Tools look for the words "is not supported" in the message. */
    public static AwsException unsupported(String what) {
        return new AwsException(
                400,
                "UnsupportedOperation",
                what
                        + " is not supported by Antiphon's skill storage. Use only the operations in docs/skills/storage.md, or run the skill with ANTIPHON_STORAGE=aws and AWS credentials of its own.");
    }

    public String code() {
        return code;
    }

    /** The error in the format that the sender of the request can read. */
    public AwsResponse responseTo(AwsRequest request) {
        String message = String.valueOf(getMessage());
        AwsXmlBuilder error = new AwsXmlBuilder("Error").add("Code", code).add("Message", message);
        if (AwsHost.parse(request.host()).isS3()) {
            return AwsResponse.xml(status, error);
        }
        if (request.header("content-type").startsWith("application/x-www-form-urlencoded")) {
            return AwsResponse.xml(status, new AwsXmlBuilder("ErrorResponse").add(error));
        }
        ObjectNode body = JsonNodeFactory.instance
                .objectNode()
                .put("__type", "com.amazonaws.dynamodb.v20120810#" + code)
                .put("message", message);
        return AwsResponse.json(status, body).with("x-amzn-ErrorType", code);
    }
}
