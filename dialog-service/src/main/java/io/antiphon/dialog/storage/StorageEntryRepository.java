package io.antiphon.dialog.storage;

import io.antiphon.messaging.AdvisoryLocks;
import io.antiphon.storage.AwsException;
import io.antiphon.storage.StorageUserIds;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.node.ObjectNode;

/** Writes one skill's entries within one transaction, and tracks the change in their total size. */
final class StorageEntryRepository {

    private static final String AT_KEY = " where skill_pk = ? and container = ? and key = ? and not superseded";

    private final JdbcClient jdbc;
    private final long skillPk;
    private long growth;

    StorageEntryRepository(JdbcClient jdbc, long skillPk) {
        this.jdbc = jdbc;
        this.skillPk = skillPk;
    }

    /** Every change to a skill's storage takes this lock, which makes each change atomic. */
    void lock() {
        AdvisoryLocks.exclusive(jdbc, "storage_entries", String.valueOf(skillPk));
    }

    Optional<ObjectNode> item(String container, byte[] key) {
        return jdbc.sql("select content from storage_entries" + AT_KEY)
                .params(skillPk, container, key)
                .query((row, n) -> StorageEntry.readItem(row.getBytes(1)))
                .optional();
    }

    void replace(StorageEntry entry, StorageUserIds writer) {
        List<Optional<String>> owners = remove(AT_KEY, skillPk, entry.container(), entry.key());
        insert(
                entry,
                owners.isEmpty()
                        ? writer.ownerOfNew(entry.keyTexts())
                        : writer.ownerOfChanged(
                                entry.keyTexts(), owners.getFirst().orElse(null)));
    }

    /**
     * Hides the entry that has the same key but keeps its row, because the key is only a guess. An equal entry is
     * replaced.
     */
    void supersede(StorageEntry entry, StorageUserIds writer) {
        if (item(entry.container(), entry.key())
                .filter(StorageEntry.readItem(entry.content())::equals)
                .isPresent()) {
            replace(entry, writer);
            return;
        }
        jdbc.sql("update storage_entries set superseded = true" + AT_KEY)
                .params(skillPk, entry.container(), entry.key())
                .update();
        insert(entry, writer.ownerOfNew(entry.keyTexts()));
    }

    void insert(StorageEntry entry, @Nullable String owner) {
        jdbc.sql(
                        "insert into storage_entries (skill_pk, container, key, key_texts, owner, size, summary, content) values (?, ?, ?, ?, ?, ?, ?::json, ?)")
                .params(Arrays.asList(
                        skillPk,
                        entry.container(),
                        entry.key(),
                        StorageEntry.storable(entry.keyTexts()),
                        owner,
                        entry.size(),
                        entry.summaryJson(),
                        entry.content()))
                .update();
        growth += entry.size();
    }

    void delete(String container, byte[] key) {
        remove(AT_KEY, skillPk, container, key);
    }

    void deleteAll(String container) {
        remove(" where skill_pk = ? and container = ?", skillPk, container);
    }

    void deleteSuperseded(String container) {
        remove(" where skill_pk = ? and container = ? and superseded", skillPk, container);
    }

    void deleteByIds(List<Long> ids) {
        remove(" where skill_pk = ? and id = any (?)", skillPk, ids.toArray(Long[]::new));
    }

    /** Call this last in the transaction. A skill that is over its limit can still delete and shrink what it has. */
    void saveUsage(long maxBytes) {
        if (growth == 0) {
            return;
        }
        long total = jdbc.sql(
                        "insert into storage_usage as u (skill_pk, bytes) values (?, ?) on conflict (skill_pk) do update set bytes = u.bytes + excluded.bytes returning bytes")
                .params(skillPk, growth)
                .query(Long.class)
                .single();
        if (growth > 0 && total > maxBytes) {
            throw new AwsException(
                    400,
                    "StorageLimitExceeded",
                    "The skill's storage would hold %d bytes, and the limit is %d (antiphon.storage.max-total). Delete some data, or ask the operator to raise the limit."
                            .formatted(total, maxBytes));
        }
    }

    /** Returns the owner of each removed entry. */
    private List<Optional<String>> remove(String where, Object... arguments) {
        return jdbc.sql("delete from storage_entries" + where + " returning size, owner")
                .params(arguments)
                .query((row, n) -> {
                    growth -= row.getLong(1);
                    return Optional.ofNullable(row.getString(2));
                })
                .list();
    }
}
