package io.antiphon.storage.dynamodb;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.node.ObjectNode;

/** Iterates over a range of a table, and holds only one batch of items in memory at a time. */
final class ItemCursor {

    private final ItemStore store;
    private final DynamoDbTable table;
    private final Deque<ObjectNode> batch = new ArrayDeque<>();
    private KeyRange rest;

    private ItemCursor(ItemStore store, DynamoDbTable table, KeyRange range) {
        this.store = store;
        this.table = table;
        this.rest = range;
    }

    static Stream<ObjectNode> stream(ItemStore store, DynamoDbTable table, KeyRange range) {
        return Stream.generate(new ItemCursor(store, table, range)::next)
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow);
    }

    private Optional<ObjectNode> next() {
        if (batch.isEmpty()) {
            batch.addAll(store.read(table, rest));
            if (!batch.isEmpty()) {
                rest = rest.after(table.key().position(batch.getLast()));
            }
        }
        return Optional.ofNullable(batch.poll());
    }
}
