package io.antiphon.storage.s3;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.storage.AwsException;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** The bucket, key and query of a URL, in the virtual-host or the path style. The bucket and the key may be empty. */
public record S3Address(String bucket, String key, Map<String, String> query) {

    private static final Pattern BUCKET = Pattern.compile("[\\w.-]{0,255}");
    private static final int MAX_KEY_BYTES = 1024;

    public S3Address {
        if (!BUCKET.matcher(bucket).matches()) {
            throw new AwsException(
                    400,
                    "InvalidBucketName",
                    "A bucket's name may have up to 255 letters, digits, underscores, hyphens and dots.");
        }
        if (key.getBytes(UTF_8).length > MAX_KEY_BYTES) {
            throw new AwsException(400, "KeyTooLongError", "A key may have %d bytes.".formatted(MAX_KEY_BYTES));
        }
    }

    /** Parses an encoded path and query. The bucket comes from the path unless the host name contains it. */
    static S3Address parse(String hostsBucket, String target) {
        String[] parts = target.split("\\?", 2);
        var query = new HashMap<String, String>();
        if (parts.length > 1) {
            Pattern.compile("&")
                    .splitAsStream(parts[1])
                    .filter(pair -> !pair.isEmpty())
                    .map(pair -> pair.split("=", 2))
                    .forEach(pair -> query.put(decode(pair[0]), pair.length > 1 ? decode(pair[1]) : ""));
        }
        String path = decode(parts[0].replace("+", "%2B")).replaceFirst("^/", "");
        if (!hostsBucket.isEmpty()) {
            return new S3Address(hostsBucket, path, query);
        }
        String[] names = path.split("/", 2);
        return new S3Address(names[0], names.length > 1 ? names[1] : "", query);
    }

    /** Returns the parameter's value, or an empty string if the parameter is missing. */
    String parameter(String name) {
        return query.getOrDefault(name, "");
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException e) {
            throw new AwsException(
                    400, "InvalidURI", "The path or the query has a % that is not followed by two hexadecimal digits.");
        }
    }
}
