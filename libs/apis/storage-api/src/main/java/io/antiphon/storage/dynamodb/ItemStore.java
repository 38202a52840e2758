package io.antiphon.storage.dynamodb;

import java.util.List;
import java.util.Optional;
import tools.jackson.databind.node.ObjectNode;

/** Where one skill's tables are kept. All the calls for one request are in one transaction. */
public interface ItemStore {

    /** Keeps all other writers out until the request ends. A request that writes holds this lock from its start. */
    void lock();

    Optional<DynamoDbTable> table(String name);

    /** In alphabetical order. */
    List<String> tableNames();

    void save(DynamoDbTable table);

    /** Moves each item to its position under the table's new key, where the latest item supersedes the others. */
    void rekey(DynamoDbTable table);

    void drop(DynamoDbTable table);

    long count(DynamoDbTable table);

    /** Finds the item that has the same position as the given key or item. */
    Optional<ObjectNode> get(DynamoDbTable table, ObjectNode key);

    /** While the table's key is not certain, the item that this one replaces is kept for {@link #rekey}. */
    void put(DynamoDbTable table, ObjectNode item);

    void delete(DynamoDbTable table, ObjectNode key);

    /** Gives the first items of the range in its order, as many as is convenient. It is empty only if the range is. */
    List<ObjectNode> read(DynamoDbTable table, KeyRange range);
}
