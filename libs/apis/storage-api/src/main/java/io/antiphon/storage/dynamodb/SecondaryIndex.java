package io.antiphon.storage.dynamodb;

import static java.util.Objects.requireNonNull;

import io.antiphon.storage.AwsException;
import io.antiphon.storage.value.AttributeValues;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * A secondary index of a table. Nothing is stored for the index: a query reads the whole table and sorts the matching
 * items.
 */
record SecondaryIndex(DynamoDbTable table, String name, TableKey key) {

    @SuppressWarnings("ArrayRecordComponent") // Compared only by ORDER.
    private record Position(byte[] sortKey, byte[] inTable) {}

    private static final Comparator<Position> ORDER = Comparator.comparing(Position::sortKey, Arrays::compareUnsigned)
            .thenComparing(Position::inTable, Arrays::compareUnsigned);

    /** If the index was not declared, its key is inferred from the query's condition. */
    static SecondaryIndex forQuery(DynamoDbTable table, String name, KeyCondition condition) {
        TableKey key = table.declaredIndex(name).orElseGet(() -> {
            TableKey shown = TableKeyResolver.complete(TableKey.UNKNOWN, condition.names(), condition.equalities());
            return new TableKey(shown.partition(), shown.sort(), shown.sort() != null);
        });
        if (!condition.matchesKey(key)) {
            throw AwsException.invalid(
                    "The key condition does not fit the index %s, whose key is %s.".formatted(name, key.names()));
        }
        return new SecondaryIndex(table, name, key);
    }

    /** Returns the first items after the start key, in the index's order. */
    Stream<ObjectNode> sort(Stream<ObjectNode> items, @Nullable ObjectNode start, boolean descending) {
        Comparator<Position> order = descending ? ORDER.reversed() : ORDER;
        Position after = start == null ? null : position(start);
        var first = new BoundedItemSorter<>(order);
        items.filter(item -> !key.namesIn(item).isEmpty() || !key.certain()).forEach(item -> {
            Position position = position(item);
            if (after == null || order.compare(position, after) > 0) {
                first.add(position, item);
            }
        });
        return first.sorted().values().stream();
    }

    ObjectNode keyOf(ObjectNode item) {
        ObjectNode whole = table.key().keyOf(item).deepCopy();
        Stream.concat(key.names().stream(), sortAttribute(item).stream())
                .forEach(attribute -> whole.set(attribute, item.get(attribute)));
        return whole;
    }

    private Position position(ObjectNode item) {
        byte[] sortKey = sortAttribute(item)
                .map(item::path)
                .filter(AttributeValues::isScalar)
                .map(AttributeValues::bytes)
                .orElse(new byte[0]);
        return new Position(sortKey, table.key().position(item));
    }

    /**
     * Returns the sort attribute. If it is unknown, it is guessed from the index's name, such as "game-score-index" or
     * "ByScore".
     */
    private Optional<String> sortAttribute(ObjectNode item) {
        if (key.certain()) {
            return Optional.ofNullable(key.sort());
        }
        String rest = name.toLowerCase(Locale.ROOT)
                .replace(requireNonNull(key.partition()).toLowerCase(Locale.ROOT), " ")
                .replace("index", " ");
        return item.propertyNames().stream()
                .filter(attribute -> rest.contains(attribute.toLowerCase(Locale.ROOT))
                        && AttributeValues.isScalar(item.path(attribute)))
                .max(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
    }
}
