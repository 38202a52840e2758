package io.antiphon.interactionmodel;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * Makes immutable copies of maps and sets that keep their order. The iteration order of {@code Map.copyOf} changes from
 * one JVM run to the next.
 */
public final class OrderedCopies {

    private OrderedCopies() {}

    public static <K, V> Map<K, V> copyOf(Map<K, V> map) {
        return Collections.unmodifiableMap(new LinkedHashMap<>(map));
    }

    public static <E> Set<E> copyOf(Set<E> set) {
        return Collections.unmodifiableSet(new LinkedHashSet<>(set));
    }
}
