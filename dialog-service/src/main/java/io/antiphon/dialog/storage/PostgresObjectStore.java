package io.antiphon.dialog.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.storage.StorageUserIds;
import io.antiphon.storage.s3.ObjectStore;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.json.JsonMapper;

/**
 * Stores one skill's S3 buckets in Postgres. If a bucket lacks a key, the key is looked up in the skill's media files.
 * Each storage request gets its own instance.
 */
record PostgresObjectStore(
        JdbcClient jdbc, long skillPk, StorageEntryRepository entries, Supplier<StorageUserIds> writer, Clock clock)
        implements ObjectStore {

    @Override
    public Optional<StoredObject> find(String bucket, String key) {
        return findIn(StorageEntry.BUCKET + bucket, key).or(() -> findIn(StorageEntry.MEDIA, key));
    }

    @Override
    public void put(String bucket, String key, byte[] content, Map<String, String> headers) {
        entries.replace(
                StorageEntry.object(StorageEntry.BUCKET + bucket, key, content, headers, clock.instant()),
                writer.get());
    }

    @Override
    public void delete(String bucket, String key) {
        entries.delete(StorageEntry.BUCKET + bucket, key.getBytes(UTF_8));
    }

    /**
     * Media files are left out when a skill lists one of its own buckets without a prefix, because it does not expect
     * them.
     */
    @Override
    public List<Summary> list(String bucket, String prefix, String after, int limit) {
        var objects = new TreeMap<String, Summary>(KEY_ORDER);
        if (bucket.equals(HOSTED_BUCKET) || !prefix.isEmpty()) {
            listIn(StorageEntry.MEDIA, prefix, after, limit).forEach(object -> objects.put(object.key(), object));
        }
        listIn(StorageEntry.BUCKET + bucket, prefix, after, limit).forEach(object -> objects.put(object.key(), object));
        return objects.values().stream().limit(limit).toList();
    }

    private List<Summary> listIn(String container, String prefix, String after, int limit) {
        byte[] start = prefix.getBytes(UTF_8);
        return jdbc.sql(
                        "select summary from storage_entries where skill_pk = ? and container = ? and not superseded and key > ? and key >= ? and key < ? || '\\xff'::bytea order by key limit ?")
                .params(skillPk, container, after.getBytes(UTF_8), start, start, limit)
                .query((row, n) -> summary(row))
                .list();
    }

    private Optional<StoredObject> findIn(String container, String key) {
        return jdbc.sql(
                        "select summary, id from storage_entries where skill_pk = ? and container = ? and key = ? and not superseded")
                .params(skillPk, container, key.getBytes(UTF_8))
                .query((row, n) -> new StoredObject(summary(row), content(row.getLong("id"))))
                .optional();
    }

    /** A row is never changed, only replaced. If the row is gone, the request runs again and finds the new row. */
    private Content content(long id) {
        return (offset, length) -> jdbc.sql("select substring(content from ? for ?) from storage_entries where id = ?")
                .params(Math.toIntExact(offset + 1), length, id)
                .query((row, n) -> row.getBytes(1))
                .optional()
                .orElseThrow(() -> new OptimisticLockingFailureException("The object was replaced while it was read."));
    }

    private static Summary summary(ResultSet row) throws SQLException {
        return JsonMapper.shared().readValue(row.getString("summary"), Summary.class);
    }
}
