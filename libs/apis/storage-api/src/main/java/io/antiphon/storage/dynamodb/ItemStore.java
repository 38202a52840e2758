package io.antiphon.storage.dynamodb;

import java.util.List;
import java.util.Optional;
import tools.jackson.databind.node.ObjectNode;

/** Where one skill's tables are kept. All the calls for one request are in one transaction. */
public interface ItemStore {

    /** Keeps all other writers out until the request ends. A request that writes holds this lock from its start. */
    void lock();

    Optional<Table> table(String name);

    /** In alphabetical order. */
    List<String> tableNames();

    void save(Table table);

    /** Moves each item to its position under the table's new key, where the latest item supersedes the others. */
    void rekey(Table table);

    void drop(Table table);

    long count(Table table);

    /** Finds the item that has the same position as the given key or item. */
    Optional<ObjectNode> get(Table table, ObjectNode key);

    /** While the table's key is not certain, the item that this one replaces is kept for {@link #rekey}. */
    void put(Table table, ObjectNode item);

    void delete(Table table, ObjectNode key);

    /** Gives the first items of the range in its order, as many as is convenient. It is empty only if the range is. */
    List<ObjectNode> read(Table table, KeyRange range);
}
