package io.antiphon.dialog.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.antiphon.storage.dynamodb.BoundedItemSorter;
import io.antiphon.storage.dynamodb.DynamoDbTable;
import io.antiphon.storage.dynamodb.ItemStore;
import io.antiphon.storage.dynamodb.KeyRange;
import io.antiphon.storage.value.AttributeValues;
import io.antiphon.storage.value.PlainJsonConverter;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Wraps an item store, and adds each {@link PersistentAttributes} as the item that the ASK SDK's DynamoDB adapter would have
 * stored.
 *
 * <p>A write to such an item changes the user's data. If plain JSON cannot hold all of the item, such as a set or a
 * further attribute, a full copy is stored too. The copy is valid only until the adapter saves something else.
 */
record PersistentAttributesItemStore(
        ItemStore stored, StorageEntryRepository entries, PersistentAttributesRepository records) implements ItemStore {

    private static final String ATTRIBUTES = "attributes";

    @Override
    public void lock() {
        stored.lock();
    }

    @Override
    public Optional<DynamoDbTable> table(String name) {
        return stored.table(name);
    }

    @Override
    public List<String> tableNames() {
        return stored.tableNames();
    }

    @Override
    public void save(DynamoDbTable table) {
        stored.save(table);
    }

    @Override
    public void rekey(DynamoDbTable table) {
        stored.rekey(table);
    }

    @Override
    public void drop(DynamoDbTable table) {
        records.forEach(PersistentAttributes.DYNAMODB, table.name(), (key, each) -> records.write(each, null));
        entries.deleteAll(copies(table));
        stored.drop(table);
    }

    @Override
    public long count(DynamoDbTable table) {
        var count = new AtomicLong(stored.count(table));
        records.forEach(PersistentAttributes.DYNAMODB, table.name(), (key, each) -> count.incrementAndGet());
        return count.get();
    }

    @Override
    public Optional<ObjectNode> get(DynamoDbTable table, ObjectNode key) {
        return recordAt(table, key)
                .map(found -> item(table, id(table, key), found))
                .or(() -> stored.get(table, key));
    }

    @Override
    public void put(DynamoDbTable table, ObjectNode item) {
        PersistentAttributes target = recordAt(table, item).orElse(null);
        if (target == null) {
            stored.put(table, item);
            return;
        }
        String id = id(table, item);
        entries.delete(copies(table), id.getBytes(UTF_8));
        if (!item.path(ATTRIBUTES).has("M")) {
            // The new item has no map of attributes, so the adapter's record is deleted and the item is stored as an
            // ordinary item.
            records.write(target, null);
            stored.put(table, item);
            return;
        }
        JsonNode attributes = PlainJsonConverter.fromValue(item.path(ATTRIBUTES));
        records.write(target, attributes);
        stored.delete(table, item);
        if (!item.equals(plainItem(table, id, attributes))) {
            entries.insert(
                    StorageEntry.item(copies(table), id.getBytes(UTF_8), List.of(target.userId()), item),
                    target.userId());
        }
    }

    @Override
    public void delete(DynamoDbTable table, ObjectNode key) {
        recordAt(table, key).ifPresent(target -> {
            records.write(target, null);
            entries.delete(copies(table), id(table, key).getBytes(UTF_8));
        });
        stored.delete(table, key);
    }

    @Override
    public List<ObjectNode> read(DynamoDbTable table, KeyRange range) {
        List<ObjectNode> items = stored.read(table, range);
        NavigableMap<byte[], ObjectNode> merged = firstRecords(table, range);
        if (merged.isEmpty()) {
            return items;
        }
        // The stored items and the adapter's records are each read in a batch. The result stops where the first of the
        // two batches ends, because later entries of that source have not been read yet.
        byte[] end = items.isEmpty()
                ? merged.lastKey()
                : Collections.min(List.of(merged.lastKey(), table.key().position(items.getLast())), range.order());
        items.forEach(item -> merged.putIfAbsent(table.key().position(item), item));
        return List.copyOf(merged.headMap(end, true).values());
    }

    private NavigableMap<byte[], ObjectNode> firstRecords(DynamoDbTable table, KeyRange range) {
        var first = new BoundedItemSorter<>(range.order());
        BiConsumer<String, PersistentAttributes> add = (id, found) -> {
            byte[] position = table.key().position(plainItem(table, id, found.attributes()));
            if (range.contains(position)) {
                first.add(position, item(table, id, found));
            }
        };
        JsonNode value = range.partition();
        if (table.key().sort() == null && value == null) {
            records.forEach(PersistentAttributes.DYNAMODB, table.name(), add);
        } else if (table.key().sort() == null && value != null && value.has("S")) {
            String id = value.path("S").asString();
            records.find(PersistentAttributes.DYNAMODB, table.name(), id).ifPresent(found -> add.accept(id, found));
        }
        return first.sorted();
    }

    /** While the table's key is a guess, only an item that looks like an adapter's can replace a record. */
    private Optional<PersistentAttributes> recordAt(DynamoDbTable table, ObjectNode item) {
        boolean fits = table.key().namesIn(item).equals(List.of(keyName(table)))
                && item.path(keyName(table)).has("S")
                && (table.key().certain() || item.path(ATTRIBUTES).has("M"));
        return fits ? records.find(PersistentAttributes.DYNAMODB, table.name(), id(table, item)) : Optional.empty();
    }

    private ObjectNode item(DynamoDbTable table, String id, PersistentAttributes found) {
        ObjectNode plain = plainItem(table, id, found.attributes());
        return entries.item(copies(table), id.getBytes(UTF_8))
                .filter(copy -> PlainJsonConverter.toValue(PlainJsonConverter.fromValue(copy.path(ATTRIBUTES)))
                        .equals(plain.get(ATTRIBUTES)))
                .filter(copy ->
                        Arrays.equals(table.key().position(copy), table.key().position(plain)))
                .orElse(plain);
    }

    private static ObjectNode plainItem(DynamoDbTable table, String id, JsonNode attributes) {
        return AttributeValues.of(keyName(table), AttributeValues.string(id))
                .set(ATTRIBUTES, PlainJsonConverter.toValue(attributes));
    }

    private static String id(DynamoDbTable table, ObjectNode item) {
        return item.path(keyName(table)).path("S").asString();
    }

    private static String keyName(DynamoDbTable table) {
        return requireNonNullElse(table.key().partition(), "id");
    }

    private static String copies(DynamoDbTable table) {
        return StorageEntry.ADAPTER_TABLE + table.name();
    }
}
