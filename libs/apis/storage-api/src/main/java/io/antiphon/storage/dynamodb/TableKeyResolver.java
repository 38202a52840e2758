package io.antiphon.storage.dynamodb;

import io.antiphon.storage.AwsException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import tools.jackson.databind.node.ObjectNode;

/** Finds the table of a request, and infers the table's key from the request. */
final class TableKeyResolver {

    private static final Pattern TABLE_NAME = Pattern.compile("[\\w.-]{3,255}");

    private final ItemStore store;

    TableKeyResolver(ItemStore store) {
        this.store = store;
    }

    /** An uncertain key can change at any time, so in that case even a read takes the lock. */
    DynamoDbTable find(String name) {
        if (!TABLE_NAME.matcher(name).matches()) {
            throw AwsException.invalid("TableName must have 3 to 255 letters, digits, underscores, hyphens or dots.");
        }
        DynamoDbTable table = load(name);
        return table.key().certain() ? table : locked(name);
    }

    /** Finds the table for a get, an update or a delete. The key of such a request names all key attributes. */
    DynamoDbTable forKey(String name, ObjectNode key) {
        List<String> names = List.copyOf(key.propertyNames());
        if (names.isEmpty() || names.size() > 2) {
            throw AwsException.invalid("A Key must have one or two attributes.");
        }
        DynamoDbTable table = find(name);
        if (!table.key().certain() || !sameNames(table.key().names(), names)) {
            table = locked(name);
            table = learn(table, complete(table.key(), names, names));
        }
        table.checkKeyOf(key);
        return table;
    }

    /**
     * Finds the table for a query. A condition on one attribute reveals the partition key, but not whether there is a
     * sort key.
     */
    DynamoDbTable forQuery(String name, KeyCondition condition) {
        DynamoDbTable table = find(name);
        if (condition.matchesKey(table.key())) {
            return table;
        }
        table = locked(name);
        TableKey known = table.key();
        List<String> names =
                known.certain() && known.names().containsAll(condition.names()) ? known.names() : condition.names();
        return learn(
                table,
                names.size() == 2
                        ? complete(known, names, condition.equalities())
                        : new TableKey(names.getFirst(), null, false));
    }

    DynamoDbTable declare(String name, ObjectNode declaration) {
        DynamoDbTable table = find(name);
        var declared = new DynamoDbTable(name, TableKey.fromSchema(declaration.path("KeySchema")), declaration);
        boolean mayDeclare =
                table.declaration() == null && (table.key().equals(declared.key()) || mayChange(table, declared.key()));
        if (!mayDeclare) {
            throw new AwsException(
                    400,
                    "ResourceInUseException",
                    "The table %s already exists, with the key %s."
                            .formatted(name, table.key().names()));
        }
        return change(table, declared);
    }

    static TableKey complete(TableKey known, List<String> names, List<String> possiblePartitions) {
        String partition = known.partition() != null && possiblePartitions.contains(known.partition())
                ? known.partition()
                : TableKeyGuesser.partitionAmong(possiblePartitions);
        return new TableKey(
                partition,
                names.stream()
                        .filter(name -> !name.equals(partition))
                        .findFirst()
                        .orElse(null),
                true);
    }

    private DynamoDbTable learn(DynamoDbTable table, TableKey key) {
        if (table.key().equals(key)) {
            return table;
        }
        if (!mayChange(table, key)) {
            throw AwsException.invalid(
                    "The provided key element does not match the schema. The key of the table %s is %s, and the request uses %s."
                            .formatted(table.name(), table.key().names(), key.names()));
        }
        return change(table, new DynamoDbTable(table.name(), key, null));
    }

    /**
     * Returns whether an inferred key may be replaced. It may in three cases: the key is not certain, the new key only
     * swaps the partition and sort attributes (their roles were a guess), or no stored item has the key's attributes.
     */
    private boolean mayChange(DynamoDbTable table, TableKey key) {
        TableKey known = table.key();
        return !table.hasFixedKey()
                && (!known.certain()
                        || sameNames(known.names(), key.names())
                        || ItemCursor.stream(store, table, KeyRange.ALL)
                                .allMatch(item -> known.namesIn(item).isEmpty()));
    }

    private DynamoDbTable change(DynamoDbTable before, DynamoDbTable after) {
        store.save(after);
        if (!before.key().equals(after.key())) {
            store.rekey(after);
        }
        return after;
    }

    private DynamoDbTable locked(String name) {
        store.lock();
        return load(name);
    }

    private DynamoDbTable load(String name) {
        return store.table(name).orElseGet(() -> DynamoDbTable.unused(name));
    }

    private static boolean sameNames(List<String> some, List<String> others) {
        return Set.copyOf(some).equals(Set.copyOf(others));
    }
}
