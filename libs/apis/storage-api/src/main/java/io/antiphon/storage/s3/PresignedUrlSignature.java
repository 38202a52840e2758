package io.antiphon.storage.s3;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.antiphon.storage.AwsDigests;
import java.net.URLEncoder;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The signature of a pre-signed URL, in AWS's Signature Version 4 or in S3's older Version 2. It is verified as the
 * signature of a GET request, so a URL that was signed for uploading or deleting is rejected.
 *
 * @param host the value that a client would send in the Host header
 * @param path the URL's path, still encoded
 * @param bucketInHost whether the URL is in the virtual-host style
 */
record PresignedUrlSignature(String host, String path, boolean bucketInHost, S3Address address) {

    private static final Pattern VERSION_2_SIGNED_PARAMETER = Pattern.compile(
            "partNumber|versionId|response-(cache-control|expires|content-(disposition|encoding|language|type))");

    boolean isVersion4() {
        return address.query().containsKey("X-Amz-Signature");
    }

    String keyId() {
        return isVersion4()
                ? address.parameter("X-Amz-Credential").split("/", 2)[0]
                : address.parameter("AWSAccessKeyId");
    }

    boolean wasMadeWith(String secret) {
        // Version 2 signs decoded values, so a line break in one could pass off signed text as another object's name.
        boolean hasLineBreak =
                address.query().entrySet().stream().anyMatch(pair -> (pair.getKey() + pair.getValue()).contains("\n"));
        if (secret.isEmpty() || hasLineBreak) {
            return false;
        }
        String expected = isVersion4() ? version4(secret) : version2(secret);
        String given = address.parameter(isVersion4() ? "X-Amz-Signature" : "Signature");
        return MessageDigest.isEqual(expected.getBytes(UTF_8), given.getBytes(UTF_8));
    }

    private String version4(String secret) {
        String query = address.query().keySet().stream()
                .filter(name -> !name.equals("X-Amz-Signature"))
                .sorted()
                .map(name -> encode(name) + "=" + encode(address.parameter(name)))
                .collect(joining("&"));
        // A device that fetches a link sends none of the skill's headers, so only the host can be a signed header.
        String request = String.join("\n", "GET", path, query, "host:" + host, "", "host", "UNSIGNED-PAYLOAD");
        String credential = address.parameter("X-Amz-Credential");
        String scope = credential.substring(credential.indexOf('/') + 1);
        String text = String.join(
                "\n",
                "AWS4-HMAC-SHA256",
                address.parameter("X-Amz-Date"),
                scope,
                HexFormat.of().formatHex(AwsDigests.sha256(request.getBytes(UTF_8))));

        // The scope has four parts: the day, the region, the service and "aws4_request".
        byte[] key = ("AWS4" + secret).getBytes(UTF_8);
        for (String part : scope.split("/", 4)) {
            key = AwsDigests.hmac("HmacSHA256", key, part);
        }
        return HexFormat.of().formatHex(AwsDigests.hmac("HmacSHA256", key, text));
    }

    private String version2(String secret) {
        // The SDKs move a request's x-amz- headers into the query, but sign them as headers.
        String headers = address.query().keySet().stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).startsWith("x-amz-"))
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .map(name -> name.toLowerCase(Locale.ROOT) + ":" + address.parameter(name) + "\n")
                .collect(joining());
        String query = address.query().keySet().stream()
                .filter(VERSION_2_SIGNED_PARAMETER.asMatchPredicate())
                .sorted()
                .map(name -> name + "=" + address.parameter(name))
                .collect(joining("&"));
        String resource = (bucketInHost ? "/" + address.bucket() : "") + path + (query.isEmpty() ? "" : "?" + query);
        String text = "GET\n\n\n" + address.parameter("Expires") + "\n" + headers + resource;
        return Base64.getEncoder().encodeToString(AwsDigests.hmac("HmacSHA1", secret.getBytes(UTF_8), text));
    }

    /** AWS encodes as RFC 3986 does, which differs from an HTML form in three characters. */
    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A")
                .replace("%7E", "~");
    }
}
