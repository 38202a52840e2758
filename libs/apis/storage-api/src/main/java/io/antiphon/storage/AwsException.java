package io.antiphon.storage;

import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** An error that is returned to a skill's AWS SDK. The code is AWS's name for the error. */
public final class AwsException extends RuntimeException {

    private final int status;
    private final String code;

    public AwsException(int status, String code, String message) {
        super(message, null, false, false);
        this.status = status;
        this.code = code;
    }

    /** Creates DynamoDB's error for an invalid request. */
    public static AwsException invalid(String message) {
        return new AwsException(400, "ValidationException", message);
    }

    /**
     * Creates the error for an unsupported operation, with a status that no SDK retries. {@code validate --run}
     * searches the message for "is not supported".
     */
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

    /** Returns the error in the format of the AWS service that the request was sent to. */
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
