package io.antiphon.storage.s3;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.antiphon.storage.AwsException;
import io.antiphon.storage.AwsRequest;
import java.io.ByteArrayOutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes an aws-chunked body. The chunks' signatures and the trailing checksum are not checked. */
final class ChunkedBodyDecoder {

    private static final Pattern CHUNK_HEAD = Pattern.compile("([0-9a-fA-F]{1,7})(;[^\r]*)?\r\n");

    private ChunkedBodyDecoder() {}

    static byte[] decode(AwsRequest request) {
        if (!request.header("x-amz-content-sha256").startsWith("STREAMING-")
                && !request.header("content-encoding").contains("aws-chunked")) {
            return request.body();
        }
        String text = new String(request.body(), ISO_8859_1);
        Matcher head = CHUNK_HEAD.matcher(text);
        var content = new ByteArrayOutputStream();
        int position = 0;
        while (head.region(position, text.length()).lookingAt()) {
            int length = Integer.parseInt(head.group(1), 16);
            if (length == 0) {
                return content.toByteArray();
            }
            if (!text.startsWith("\r\n", head.end() + length)) {
                break;
            }
            content.write(request.body(), head.end(), length);
            position = head.end() + length + 2;
        }
        throw new AwsException(
                400, "IncompleteBody", "The aws-chunked body is malformed, or ends before its last chunk.");
    }
}
