package io.antiphon.dialog.storage;

import io.antiphon.storage.AwsDigests;
import io.antiphon.storage.AwsException;
import io.antiphon.storage.s3.ObjectStore;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Wraps an object store, and adds each {@link PersistentAttributes} as the object that the ASK SDK's S3 adapter would have
 * stored. A write to such an object changes the user's data.
 */
record PersistentAttributesObjectStore(ObjectStore stored, PersistentAttributesRepository records, Clock clock)
        implements ObjectStore {

    /** The user data route allows 200 levels of nesting, and a record is one level inside the user's data. */
    private static final int MAX_DEPTH = 199;

    private static final JsonMapper JSON = new JsonMapper(JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .build());

    @Override
    public Optional<StoredObject> find(String bucket, String key) {
        return records.find(PersistentAttributes.S3_KIND, bucket, key)
                .map(found -> object(key, found))
                .or(() -> stored.find(bucket, key));
    }

    @Override
    public void put(String bucket, String key, byte[] content, Map<String, String> headers) {
        records.find(PersistentAttributes.S3_KIND, bucket, key)
                .ifPresentOrElse(
                        target -> {
                            records.write(target, attributes(content));
                            stored.delete(bucket, key);
                        },
                        () -> stored.put(bucket, key, content, headers));
    }

    @Override
    public void delete(String bucket, String key) {
        records.find(PersistentAttributes.S3_KIND, bucket, key).ifPresent(target -> records.write(target, null));
        stored.delete(bucket, key);
    }

    @Override
    public List<Summary> list(String bucket, String prefix, String after, int limit) {
        var objects = new TreeMap<String, Summary>(KEY_ORDER);
        stored.list(bucket, prefix, after, limit).forEach(object -> objects.put(object.key(), object));
        records.forEach(PersistentAttributes.S3_KIND, bucket, (key, found) -> {
            if (key.startsWith(prefix) && KEY_ORDER.compare(key, after) > 0) {
                objects.put(key, object(key, found).summary());
                if (objects.size() > limit) {
                    objects.pollLastEntry();
                }
            }
        });
        return List.copyOf(objects.values());
    }

    /** User data has no modification time, so the object gets the current time. */
    private StoredObject object(String key, PersistentAttributes found) {
        byte[] json = JSON.writeValueAsBytes(found.attributes());
        return new StoredObject(
                new Summary(
                        key,
                        json.length,
                        AwsDigests.etag(json),
                        clock.instant(),
                        Map.of("content-type", "application/json")),
                (offset, length) -> Arrays.copyOfRange(json, (int) offset, (int) offset + length));
    }

    private static ObjectNode attributes(byte[] content) {
        try {
            if (JSON.readTree(content) instanceof ObjectNode attributes) {
                return attributes;
            }
            throw invalidAttributesError();
        } catch (JacksonException e) {
            throw invalidAttributesError();
        }
    }

    private static AwsException invalidAttributesError() {
        return new AwsException(
                400,
                "InvalidRequest",
                "This key holds a user's persistent attributes, so its content must be a JSON object of at most %d levels. Use another key, or delete the object first."
                        .formatted(MAX_DEPTH));
    }
}
