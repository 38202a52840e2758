package io.antiphon.dialog.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.antiphon.storage.AwsDigests;
import io.antiphon.storage.s3.ObjectStore;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * A DynamoDB item or an S3 object, as a row of the table {@code storage_entries}.
 *
 * @param container the table, the bucket or the media folder, such as {@code dynamodb:scores}
 * @param keyTexts the texts of the key, in which export and erasure search for a user's id
 * @param summary null for an item
 */
@SuppressWarnings("ArrayRecordComponent") // Entries are never compared, and the content is too large to copy.
record StorageEntry(
        String container, byte[] key, List<String> keyTexts, ObjectStore.@Nullable Summary summary, byte[] content) {

    static final String TABLE = "dynamodb:";
    static final String BUCKET = "s3:";
    static final String MEDIA = "media";

    /** Holds the items whose attributes are also in a user's data. See {@link PersistentAttributesItemStore}. */
    static final String ADAPTER_TABLE = "dynamodb-adapter:";

    private static final int OVERHEAD = 100;

    static StorageEntry object(String container, String key, byte[] content, Map<String, String> headers, Instant now) {
        var summary = new ObjectStore.Summary(key, content.length, AwsDigests.etag(content), now, headers);
        return new StorageEntry(
                container, key.getBytes(UTF_8), container.equals(MEDIA) ? List.of() : List.of(key), summary, content);
    }

    static StorageEntry item(String container, byte[] key, List<String> keyTexts, ObjectNode item) {
        return new StorageEntry(
                container, key, keyTexts, null, JsonMapper.shared().writeValueAsBytes(item));
    }

    static ObjectNode readItem(byte[] content) {
        return (ObjectNode) JsonMapper.shared().readTree(content);
    }

    /** Postgres cannot store a NUL character in text. */
    static String[] storable(List<String> texts) {
        return texts.stream().map(text -> text.replace('\0', ' ')).toArray(String[]::new);
    }

    @Nullable
    String summaryJson() {
        return summary == null ? null : JsonMapper.shared().writeValueAsString(summary);
    }

    /**
     * Returns the bytes that count towards the skill's storage limit. Media files are limited with the package instead.
     */
    long size() {
        return container.equals(MEDIA)
                ? 0
                : (long) OVERHEAD
                        + key.length
                        + content.length
                        + requireNonNullElse(summaryJson(), "").length();
    }
}
