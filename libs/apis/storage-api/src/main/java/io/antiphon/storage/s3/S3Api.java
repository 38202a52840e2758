package io.antiphon.storage.s3;

import io.antiphon.storage.AwsDigests;
import io.antiphon.storage.AwsException;
import io.antiphon.storage.AwsHost;
import io.antiphon.storage.AwsRequest;
import io.antiphon.storage.AwsResponse;
import io.antiphon.storage.AwsXmlBuilder;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Handles requests in S3's REST protocol with an {@link ObjectStore}. After an {@link AwsException}, the caller must
 * roll back the store.
 */
public final class S3Api {

    static final DateTimeFormatter XML_TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private static final DateTimeFormatter HTTP_TIME = DateTimeFormatter.ofPattern(
                    "EEE, dd MMM uuuu HH:mm:ss 'GMT'", Locale.US)
            .withZone(ZoneOffset.UTC);
    private static final Pattern STORED_HEADER =
            Pattern.compile("content-(type|encoding|language|disposition)|cache-control|x-amz-meta-.+");

    private final ObjectStore store;
    private final long maxObjectBytes;

    public S3Api(ObjectStore store, long maxObjectBytes) {
        this.store = store;
        this.maxObjectBytes = maxObjectBytes;
    }

    public AwsResponse handle(AwsRequest request) {
        S3Address address = S3Address.parse(AwsHost.parse(request.host()).resource(), request.target());
        String operation = S3OperationResolver.resolve(request, address);
        return switch (operation) {
            case "GetObject", "HeadObject" -> get(request, address);
            case "PutObject" -> put(request, address);
            case "CopyObject" -> copy(request, address);
            case "DeleteObject" -> {
                checkConditions(request, address);
                store.delete(address.bucket(), address.key());
                yield AwsResponse.empty(204);
            }
            case "DeleteObjects" -> deleteAll(request, address);
            case "ListObjects", "ListObjectsV2" ->
                new ListObjectsOperation(store, address, operation.endsWith("V2")).execute();
            case "HeadBucket", "CreateBucket" -> AwsResponse.empty(200);
            default -> throw AwsException.unsupported("The S3 operation " + operation);
        };
    }

    private AwsResponse get(AwsRequest request, S3Address address) {
        ObjectStore.StoredObject storedObject = require(address);
        ObjectStore.Summary object = storedObject.summary();
        if (!request.header("if-match").isEmpty() && !matches(request.header("if-match"), object)) {
            throw preconditionFailed();
        }
        if (matches(request.header("if-none-match"), object)) {
            return AwsResponse.empty(304).with("ETag", object.etag());
        }
        ByteRange range = ByteRange.of(request.header("range"), object.size())
                .orElseThrow(() -> new AwsException(
                        416, "InvalidRange", "The range lies outside the object's %d bytes.".formatted(object.size())));
        byte[] body = request.method().equals("HEAD")
                ? new byte[0]
                : storedObject.content().read(range.offset(), checkSize(range.length()));
        AwsResponse response = new AwsResponse(range.partial() ? 206 : 200, object.headers(), body)
                .with("Content-Length", String.valueOf(range.length()))
                .with("ETag", object.etag())
                .with("Last-Modified", HTTP_TIME.format(object.modified()))
                .with("Accept-Ranges", "bytes");
        return range.partial() ? response.with("Content-Range", range.contentRange()) : response;
    }

    private AwsResponse put(AwsRequest request, S3Address address) {
        byte[] content = ChunkedBodyDecoder.decode(request);
        checkSize(content.length);
        checkConditions(request, address);
        store.put(address.bucket(), address.key(), content, headersToStore(request));
        return AwsResponse.empty(200).with("ETag", AwsDigests.etag(content));
    }

    private AwsResponse copy(AwsRequest request, S3Address address) {
        ObjectStore.StoredObject source = require(S3Address.parse("", request.header("x-amz-copy-source")));
        byte[] content = source.content().read(0, checkSize(source.summary().size()));
        boolean replace = request.header("x-amz-metadata-directive").equals("REPLACE");
        checkConditions(request, address);
        store.put(
                address.bucket(),
                address.key(),
                content,
                replace ? headersToStore(request) : source.summary().headers());
        ObjectStore.Summary copy = require(address).summary();
        return AwsResponse.xml(
                200,
                new AwsXmlBuilder("CopyObjectResult")
                        .add("LastModified", XML_TIME.format(copy.modified()))
                        .add("ETag", copy.etag()));
    }

    private AwsResponse deleteAll(AwsRequest request, S3Address address) {
        DeleteObjectsRequest list = DeleteObjectsRequest.parse(ChunkedBodyDecoder.decode(request));
        var result = new AwsXmlBuilder("DeleteResult");
        for (String key : list.keys()) {
            store.delete(address.bucket(), key);
            if (!list.quiet()) {
                result.add(new AwsXmlBuilder("Deleted").add("Key", key));
            }
        }
        return AwsResponse.xml(200, result);
    }

    private void checkConditions(AwsRequest request, S3Address address) {
        String wanted = request.header("if-match");
        String unwanted = request.header("if-none-match");
        if (wanted.isEmpty() && unwanted.isEmpty()) {
            return;
        }
        Optional<ObjectStore.Summary> old =
                store.find(address.bucket(), address.key()).map(ObjectStore.StoredObject::summary);
        if (old.map(object -> matches(unwanted, object) || (!wanted.isEmpty() && !matches(wanted, object)))
                .orElse(!wanted.isEmpty())) {
            throw preconditionFailed();
        }
    }

    private ObjectStore.StoredObject require(S3Address address) {
        return store.find(address.bucket(), address.key())
                .orElseThrow(() -> new AwsException(404, "NoSuchKey", "The specified key does not exist."));
    }

    private int checkSize(long size) {
        if (size > maxObjectBytes) {
            throw new AwsException(
                    400,
                    "EntityTooLarge",
                    "The object has %d bytes, and one call may write or read %d (antiphon.storage.max-object)."
                            .formatted(size, maxObjectBytes));
        }
        return Math.toIntExact(size);
    }

    private static Map<String, String> headersToStore(AwsRequest request) {
        var headers = new HashMap<>(request.headers());
        headers.keySet().removeIf(STORED_HEADER.asMatchPredicate().negate());
        headers.computeIfPresent(
                "content-encoding",
                (name, value) ->
                        value.replaceAll(",? *aws-chunked|^aws-chunked", "").replaceFirst("^, *", ""));
        headers.values().removeIf(String::isEmpty);
        headers.putIfAbsent("content-type", "application/octet-stream");
        return headers;
    }

    private static boolean matches(String header, ObjectStore.Summary object) {
        return header.equals("*") || header.contains(object.etag().replace("\"", ""));
    }

    private static AwsException preconditionFailed() {
        return new AwsException(412, "PreconditionFailed", "The object does not meet If-Match or If-None-Match.");
    }
}
