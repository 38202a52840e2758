package io.antiphon.storage.s3;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.storage.AwsException;
import io.antiphon.storage.AwsResponse;
import io.antiphon.storage.AwsXmlBuilder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Implements S3's ListObjects and ListObjectsV2. */
record ListObjectsOperation(ObjectStore store, S3Address address, boolean version2) {

    private static final int MAX_KEYS = 1000;
    private static final String LAST_CHARACTER = Character.toString(Character.MAX_CODE_POINT);

    /** An object, or a common prefix that stands for all objects that start with it. */
    private record ListEntry(String name, ObjectStore.@Nullable Summary object) {}

    AwsResponse execute() {
        int limit = limit();
        List<ListEntry> lines = limit == 0 ? List.of() : entries(limit + 1);
        boolean truncated = lines.size() > limit;
        List<ListEntry> shown = truncated ? lines.subList(0, limit) : lines;
        AwsXmlBuilder result = new AwsXmlBuilder("ListBucketResult")
                .add("Name", address.bucket())
                .add("Prefix", encoded(address.parameter("prefix")))
                .add("MaxKeys", limit)
                .add("IsTruncated", truncated);
        Map.of(
                        "delimiter",
                        "Delimiter",
                        "marker",
                        "Marker",
                        "start-after",
                        "StartAfter",
                        "continuation-token",
                        "ContinuationToken",
                        "encoding-type",
                        "EncodingType")
                .forEach((parameter, element) -> {
                    if (!address.parameter(parameter).isEmpty()) {
                        result.add(element, encoded(address.parameter(parameter)));
                    }
                });
        if (version2) {
            result.add("KeyCount", shown.size());
        }
        if (truncated && version2) {
            result.add(
                    "NextContinuationToken",
                    HexFormat.of().formatHex(shown.getLast().name().getBytes(UTF_8)));
        } else if (truncated) {
            result.add("NextMarker", encoded(shown.getLast().name()));
        }
        shown.stream()
                .sorted(Comparator.comparing(listEntry -> listEntry.object() == null))
                .map(this::element)
                .forEach(result::add);
        return AwsResponse.xml(200, result);
    }

    private List<ListEntry> entries(int wanted) {
        String start = start();
        String after =
                commonPrefix(start).map(prefix -> prefix + LAST_CHARACTER).orElse(start);
        var lines = new ArrayList<ListEntry>();
        while (lines.size() < wanted) {
            List<ObjectStore.Summary> batch = store.list(address.bucket(), address.parameter("prefix"), after, wanted);
            for (ObjectStore.Summary object : batch) {
                ListEntry listEntry = commonPrefix(object.key())
                        .map(prefix -> new ListEntry(prefix, null))
                        .orElse(new ListEntry(object.key(), object));
                if (lines.isEmpty() || !lines.getLast().name().equals(listEntry.name())) {
                    lines.add(listEntry);
                }
                after = Collections.max(
                        List.of(object.key(), listEntry.object() == null ? listEntry.name() + LAST_CHARACTER : ""),
                        ObjectStore.KEY_ORDER);
            }
            if (batch.size() < wanted) {
                break;
            }
        }
        return lines;
    }

    private Optional<String> commonPrefix(String key) {
        String prefix = address.parameter("prefix");
        String delimiter = address.parameter("delimiter");
        int index = delimiter.isEmpty() || !key.startsWith(prefix) ? -1 : key.indexOf(delimiter, prefix.length());
        return index < 0 ? Optional.empty() : Optional.of(key.substring(0, index + delimiter.length()));
    }

    private AwsXmlBuilder element(ListEntry listEntry) {
        ObjectStore.Summary object = listEntry.object();
        if (object == null) {
            return new AwsXmlBuilder("CommonPrefixes").add("Prefix", encoded(listEntry.name()));
        }
        return new AwsXmlBuilder("Contents")
                .add("Key", encoded(object.key()))
                .add("LastModified", S3Api.XML_TIME.format(object.modified()))
                .add("ETag", object.etag())
                .add("Size", object.size())
                .add("StorageClass", "STANDARD");
    }

    private String start() {
        String token = address.parameter("continuation-token");
        try {
            return token.isEmpty()
                    ? address.parameter(version2 ? "start-after" : "marker")
                    : new String(HexFormat.of().parseHex(token), UTF_8);
        } catch (IllegalArgumentException e) {
            throw new AwsException(
                    400, "InvalidArgument", "The continuation token is invalid. Use the token from the previous page.");
        }
    }

    private int limit() {
        String given = address.parameter("max-keys");
        if (!given.matches("\\d{0,18}")) {
            throw new AwsException(400, "InvalidArgument", "max-keys must be a number of at least 0.");
        }
        return given.isEmpty() ? MAX_KEYS : (int) Math.min(Long.parseLong(given), MAX_KEYS);
    }

    private String encoded(String text) {
        return address.parameter("encoding-type").equals("url")
                ? URLEncoder.encode(text, UTF_8).replace("%2F", "/")
                : text;
    }
}
