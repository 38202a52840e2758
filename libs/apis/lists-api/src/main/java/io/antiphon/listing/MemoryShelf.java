package io.antiphon.listing;

import io.antiphon.messages.lists.DefaultList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One household's lists in memory: for tests, and for one that has never been changed. */
public final class MemoryShelf implements Shelf {
    private static final Comparator<Place> OLDEST_FIRST =
            Comparator.comparing(Place::created).thenComparingLong(Place::ordinal);

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Predicate<String> anothers;
    private long sequence;

    public MemoryShelf() {
        this(UUID.randomUUID().toString().replace("-", ""), id -> false);
    }

    /** With the default lists of the household that has the hash. */
    public MemoryShelf(String hash, Predicate<String> anothers) {
        this.anothers = anothers;
        Stream.of(DefaultList.values()).forEach(list -> save(null, Entry.ofDefaultList(list, hash)));
    }

    @Override
    public Optional<Entry> find(String id) {
        return Optional.ofNullable(entries.get(id));
    }

    @Override
    public List<Entry> lists() {
        return live().filter(entry -> entry.content().isList()).toList();
    }

    @Override
    public List<Entry> items(String listId, boolean done, @Nullable Place before, int limit) {
        Function<Entry, Place> place = entry -> new Place(entry.created(), entry.ordinal());
        return itemsOf(listId)
                .filter(entry -> entry.content().done() == done
                        && (before == null || OLDEST_FIRST.compare(place.apply(entry), before) < 0))
                .sorted(Comparator.comparing(place, OLDEST_FIRST.reversed()))
                .limit(limit)
                .toList();
    }

    @Override
    public long countItems() {
        return live().count() - lists().size();
    }

    @Override
    public long sequence() {
        return sequence;
    }

    @Override
    public boolean isAnothers(String listId) {
        return anothers.test(listId);
    }

    @Override
    public void save(@Nullable Entry before, Entry after) {
        entries.put(after.id(), after);
        sequence++;
    }

    @Override
    public void buryItems(Entry list) {
        itemsOf(list.id()).toList().forEach(item -> save(item, item.tombstone(list.updated(), list.author())));
    }

    private Stream<Entry> itemsOf(String listId) {
        return live().filter(entry -> listId.equals(entry.content().listId()));
    }

    private Stream<Entry> live() {
        return entries.values().stream().filter(entry -> !entry.deleted());
    }
}
