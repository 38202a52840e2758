package io.antiphon.storage.s3;

import io.antiphon.storage.AwsRequest;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Determines the name of the S3 operation from a request's method, path and query. */
final class S3OperationResolver {

    /**
     * The parameters that only modify an operation. Any other parameter names a subresource of the bucket or object,
     * such as its ACL.
     */
    private static final Pattern MODIFIER = Pattern.compile(
            "(?i)x-.*|response-.*|AWSAccessKeyId|Expires|Signature|list-type|prefix|delimiter|marker|max-keys|encoding-type|continuation-token|start-after|fetch-owner");

    private S3OperationResolver() {}

    static String resolve(AwsRequest request, S3Address address) {
        if (address.bucket().isEmpty()) {
            return "ListBuckets";
        }
        boolean onObject = !address.key().isEmpty();
        String verb = capitalized(request.method().toLowerCase(Locale.ROOT));
        String general = verb + (onObject ? "Object" : "Bucket");
        List<String> parts = address.query().keySet().stream()
                .filter(MODIFIER.asMatchPredicate().negate())
                .sorted()
                .toList();
        if (parts.contains("uploads")) {
            return onObject ? "CreateMultipartUpload" : "ListMultipartUploads";
        }
        if (parts.contains("uploadId")) {
            return switch (request.method()) {
                case "PUT" -> "UploadPart";
                case "POST" -> "CompleteMultipartUpload";
                case "DELETE" -> "AbortMultipartUpload";
                default -> "ListParts";
            };
        }
        String name = general + (parts.isEmpty() ? "" : capitalized(parts.getFirst()));
        return switch (name) {
            case "GetBucket" -> address.query().containsKey("list-type") ? "ListObjectsV2" : "ListObjects";
            case "PutBucket" -> "CreateBucket";
            case "PutObject" -> request.header("x-amz-copy-source").isEmpty() ? name : "CopyObject";
            case "PostBucket" -> "PostObject";
            case "PostBucketDelete" -> "DeleteObjects";
            case "GetBucketVersions" -> "ListObjectVersions";
            case "PostObjectSelect" -> "SelectObjectContent";
            case "PostObjectRestore" -> "RestoreObject";
            default -> name;
        };
    }

    private static String capitalized(String word) {
        return word.isEmpty() ? "?" : word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }
}
