package io.antiphon.storage.dynamodb;

import io.antiphon.storage.value.AttributeValues;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.TreeMap;
import tools.jackson.databind.node.ObjectNode;

/** Sorts any number of items in bounded memory. It keeps only the first items, up to about two pages. */
public final class BoundedItemSorter<K> {

    private static final long KEPT_BYTES = 2 * ResultPageBuilder.MAX_BYTES;

    private final TreeMap<K, ObjectNode> items;
    private long bytes;

    public BoundedItemSorter(Comparator<K> order) {
        this.items = new TreeMap<>(order);
    }

    public void add(K position, ObjectNode item) {
        if (items.putIfAbsent(position, item) == null) {
            bytes += AttributeValues.sizeOfItem(item);
        }
        while (bytes - AttributeValues.sizeOfItem(items.lastEntry().getValue()) > KEPT_BYTES) {
            bytes -= AttributeValues.sizeOfItem(items.pollLastEntry().getValue());
        }
    }

    public NavigableMap<K, ObjectNode> sorted() {
        return items;
    }
}
