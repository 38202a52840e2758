package io.antiphon.storage.dynamodb;

import io.antiphon.storage.value.Values;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.TreeMap;
import tools.jackson.databind.node.ObjectNode;

/** Sorts any number of items, and keeps only the first: more than fill a page, and not many more. */
public final class FirstItems<K> {

    private static final long KEPT_BYTES = 2 * Page.MAX_BYTES;

    private final TreeMap<K, ObjectNode> items;
    private long bytes;

    public FirstItems(Comparator<K> order) {
        this.items = new TreeMap<>(order);
    }

    public void add(K position, ObjectNode item) {
        if (items.putIfAbsent(position, item) == null) {
            bytes += Values.sizeOfItem(item);
        }
        while (bytes - Values.sizeOfItem(items.lastEntry().getValue()) > KEPT_BYTES) {
            bytes -= Values.sizeOfItem(items.pollLastEntry().getValue());
        }
    }

    public NavigableMap<K, ObjectNode> sorted() {
        return items;
    }
}
