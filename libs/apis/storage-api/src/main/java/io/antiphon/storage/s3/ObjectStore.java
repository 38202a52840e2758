package io.antiphon.storage.s3;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Stores one skill's S3 objects. */
public interface ObjectStore {

    /** The bucket that the hosts give a skill in S3_PERSISTENCE_BUCKET. */
    String HOSTED_BUCKET = "antiphon-hosted-bucket";

    /** The order of keys in a listing. */
    Comparator<String> KEY_ORDER = Comparator.comparing(key -> key.getBytes(UTF_8), Arrays::compareUnsigned);

    /**
     * An object without its content.
     *
     * @param headers the headers that the object was stored with, by their names in lower case
     */
    record Summary(String key, long size, String etag, Instant modified, Map<String, String> headers) {}

    /** Reads a part of the content that an object had when it was found. */
    @FunctionalInterface
    interface Content {
        byte[] read(long offset, int length);
    }

    record StoredObject(Summary summary, Content content) {}

    Optional<StoredObject> find(String bucket, String key);

    void put(String bucket, String key, byte[] content, Map<String, String> headers);

    void delete(String bucket, String key);

    /** Returns the first objects whose keys start with the prefix and sort after the given key. */
    List<Summary> list(String bucket, String prefix, String after, int limit);
}
