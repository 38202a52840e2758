package io.antiphon.storage.dynamodb;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import tools.jackson.databind.node.ObjectNode;

/** Keeps each table as the list of its writes, and works out the current items from the table's key. */
final class InMemoryItemStore implements ItemStore {

    private final Map<String, DynamoDbTable> tables = new TreeMap<>();
    private final Map<String, List<ObjectNode>> writes = new HashMap<>();

    @Override
    public void lock() {
        // Each test has one thread.
    }

    @Override
    public Optional<DynamoDbTable> table(String name) {
        return Optional.ofNullable(tables.get(name));
    }

    @Override
    public List<String> tableNames() {
        return List.copyOf(tables.keySet());
    }

    @Override
    public void save(DynamoDbTable table) {
        tables.put(table.name(), table);
    }

    @Override
    public void rekey(DynamoDbTable table) {
        if (table.key().certain()) {
            writes.put(table.name(), new ArrayList<>(read(table, KeyRange.ALL)));
        }
    }

    @Override
    public void drop(DynamoDbTable table) {
        tables.remove(table.name());
        writes.remove(table.name());
    }

    @Override
    public long count(DynamoDbTable table) {
        return read(table, KeyRange.ALL).size();
    }

    @Override
    public Optional<ObjectNode> get(DynamoDbTable table, ObjectNode key) {
        return Optional.ofNullable(current(table, KeyRange.ALL).get(table.key().position(key)));
    }

    @Override
    public void put(DynamoDbTable table, ObjectNode item) {
        writesTo(table).add(item);
    }

    @Override
    public void delete(DynamoDbTable table, ObjectNode key) {
        writesTo(table)
                .removeIf(item ->
                        Arrays.equals(table.key().position(item), table.key().position(key)));
    }

    @Override
    public List<ObjectNode> read(DynamoDbTable table, KeyRange range) {
        return List.copyOf(current(table, range).values());
    }

    private Map<byte[], ObjectNode> current(DynamoDbTable table, KeyRange range) {
        var items = new TreeMap<byte[], ObjectNode>(range.order());
        writesTo(table).forEach(item -> items.put(table.key().position(item), item));
        items.keySet().removeIf(position -> !range.contains(position));
        return items;
    }

    private List<ObjectNode> writesTo(DynamoDbTable table) {
        return writes.computeIfAbsent(table.name(), name -> new ArrayList<>());
    }
}
