package io.antiphon.storage.dynamodb;

import java.util.List;
import java.util.Optional;
import tools.jackson.databind.node.ObjectNode;

/** Stores one skill's DynamoDB tables. All calls for one request run in one transaction. */
public interface ItemStore {

    /** Blocks all other writers until the request ends. A request that writes holds this lock from its start. */
    void lock();

    Optional<DynamoDbTable> table(String name);

    /** Returns the names in alphabetical order. */
    List<String> tableNames();

    void save(DynamoDbTable table);

    /**
     * Moves each item to its position under the table's new key. If several items get the same position, the latest
     * wins.
     */
    void rekey(DynamoDbTable table);

    void drop(DynamoDbTable table);

    long count(DynamoDbTable table);

    /** Finds the item that has the same position as the given key or item. */
    Optional<ObjectNode> get(DynamoDbTable table, ObjectNode key);

    /** Stores an item. While the table's key is not certain, the replaced item is kept for {@link #rekey}. */
    void put(DynamoDbTable table, ObjectNode item);

    void delete(DynamoDbTable table, ObjectNode key);

    /**
     * Returns the first items of the range, in order. The store chooses how many, and returns none only if the range is
     * empty.
     */
    List<ObjectNode> read(DynamoDbTable table, KeyRange range);
}
