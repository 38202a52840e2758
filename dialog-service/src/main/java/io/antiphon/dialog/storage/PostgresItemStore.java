package io.antiphon.dialog.storage;

import io.antiphon.storage.AwsException;
import io.antiphon.storage.StorageUserIds;
import io.antiphon.storage.dynamodb.DynamoDbTable;
import io.antiphon.storage.dynamodb.ItemStore;
import io.antiphon.storage.dynamodb.KeyRange;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Stores one skill's DynamoDB tables in Postgres. Each storage request gets its own instance. */
record PostgresItemStore(
        JdbcClient jdbc, long skillPk, StorageEntryRepository entries, Supplier<StorageUserIds> writer, int maxTables)
        implements ItemStore {

    private static final int REKEY_BATCH_SIZE = 50;

    private record Row(long id, @Nullable String owner, ObjectNode item) {}

    @Override
    public void lock() {
        entries.lock();
    }

    @Override
    public Optional<DynamoDbTable> table(String name) {
        return jdbc.sql("select definition from storage_tables where skill_pk = ? and name = ?")
                .params(skillPk, name)
                .query((row, n) -> JsonMapper.shared().readValue(row.getString(1), DynamoDbTable.class))
                .optional();
    }

    @Override
    public List<String> tableNames() {
        return jdbc.sql("select name from storage_tables where skill_pk = ? order by name")
                .param(skillPk)
                .query((row, n) -> row.getString(1))
                .list();
    }

    @Override
    public void save(DynamoDbTable table) {
        List<String> names = tableNames();
        if (names.size() >= maxTables && !names.contains(table.name())) {
            throw new AwsException(
                    400,
                    "StorageLimitExceeded",
                    "A skill may have %d tables (antiphon.storage.max-tables). Delete one that it no longer uses."
                            .formatted(maxTables));
        }
        jdbc.sql(
                        "insert into storage_tables (skill_pk, name, definition) values (?, ?, ?::json) on conflict (skill_pk, name) do update set definition = excluded.definition")
                .params(skillPk, table.name(), JsonMapper.shared().writeValueAsString(table))
                .update();
    }

    @Override
    public void rekey(DynamoDbTable table) {
        String container = container(table);
        for (List<Row> rows = rowsAfter(container, 0);
                !rows.isEmpty();
                rows = rowsAfter(container, rows.getLast().id())) {
            for (Row row : rows) {
                List<String> texts = table.key().searchableTexts(row.item());
                String owner = row.owner() == null ? null : new StorageUserIds(List.of(row.owner())).ownerOfNew(texts);
                jdbc.sql("update storage_entries set superseded = true, key = ?, key_texts = ?, owner = ? where id = ?")
                        .params(Arrays.asList(
                                table.key().position(row.item()), StorageEntry.storable(texts), owner, row.id()))
                        .update();
            }
        }
        jdbc.sql(
                        "update storage_entries set superseded = false where id in (select max(id) from storage_entries where skill_pk = ? and container = ? group by key)")
                .params(skillPk, container)
                .update();
        if (table.key().certain()) {
            entries.deleteSuperseded(container);
        }
    }

    @Override
    public void drop(DynamoDbTable table) {
        entries.deleteAll(container(table));
        jdbc.sql("delete from storage_tables where skill_pk = ? and name = ?")
                .params(skillPk, table.name())
                .update();
    }

    @Override
    public long count(DynamoDbTable table) {
        return jdbc.sql("select count(*) from storage_entries where skill_pk = ? and container = ? and not superseded")
                .params(skillPk, container(table))
                .query(Long.class)
                .single();
    }

    @Override
    public Optional<ObjectNode> get(DynamoDbTable table, ObjectNode key) {
        return entries.item(container(table), table.key().position(key));
    }

    @Override
    public void put(DynamoDbTable table, ObjectNode item) {
        StorageEntry entry = StorageEntry.item(
                container(table), table.key().position(item), table.key().searchableTexts(item), item);
        if (table.key().certain()) {
            entries.replace(entry, writer.get());
        } else {
            entries.supersede(entry, writer.get());
        }
    }

    @Override
    public void delete(DynamoDbTable table, ObjectNode key) {
        entries.delete(container(table), table.key().position(key));
    }

    /** Returns up to 1,000 items, and stops earlier when they fill DynamoDB's page size of 1 MB. */
    @Override
    public List<ObjectNode> read(DynamoDbTable table, KeyRange range) {
        return jdbc.sql("""
            select content from (
                select key, size, content, sum(size) over (order by key %1$s) as total
                from (select key, size, content from storage_entries
                      where skill_pk = ? and container = ? and not superseded and key > ? and key < ?
                      order by key %1$s limit 1000) first) summed
            where total - size < 1048576 order by key %1$s""".formatted(range.descending() ? "desc" : "asc"))
                .params(skillPk, container(table), range.above(), range.below())
                .query((row, n) -> StorageEntry.readItem(row.getBytes(1)))
                .list();
    }

    private List<Row> rowsAfter(String container, long id) {
        return jdbc.sql(
                        "select id, owner, content from storage_entries where skill_pk = ? and container = ? and id > ? order by id limit ?")
                .params(skillPk, container, id, REKEY_BATCH_SIZE)
                .query((row, n) -> new Row(row.getLong(1), row.getString(2), StorageEntry.readItem(row.getBytes(3))))
                .list();
    }

    private static String container(DynamoDbTable table) {
        return StorageEntry.TABLE + table.name();
    }
}
