package io.antiphon.listsapi;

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

/** Keeps one household's lists in memory, for the test kit and for a household that has never been changed. */
public final class InMemoryListStore implements ListStore {
    private static final Comparator<ItemPosition> OLDEST_FIRST =
            Comparator.comparing(ItemPosition::created).thenComparingLong(ItemPosition::ordinal);

    private final Map<String, ListEntry> entries = new LinkedHashMap<>();
    private final Predicate<String> belongsToOtherHousehold;
    private long sequence;

    public InMemoryListStore() {
        this(UUID.randomUUID().toString().replace("-", ""), id -> false);
    }

    /** Starts with the two default lists, whose ids are derived from the household's hash. */
    public InMemoryListStore(String hash, Predicate<String> belongsToOtherHousehold) {
        this.belongsToOtherHousehold = belongsToOtherHousehold;
        Stream.of(DefaultList.values()).forEach(list -> save(null, ListEntry.ofDefaultList(list, hash)));
    }

    @Override
    public Optional<ListEntry> find(String id) {
        return Optional.ofNullable(entries.get(id));
    }

    @Override
    public List<ListEntry> lists() {
        return live().filter(entry -> entry.content().isList()).toList();
    }

    @Override
    public List<ListEntry> items(String listId, boolean done, @Nullable ItemPosition before, int limit) {
        Function<ListEntry, ItemPosition> position = entry -> new ItemPosition(entry.created(), entry.ordinal());
        return itemsOf(listId)
                .filter(entry -> entry.content().done() == done
                        && (before == null || OLDEST_FIRST.compare(position.apply(entry), before) < 0))
                .sorted(Comparator.comparing(position, OLDEST_FIRST.reversed()))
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
    public boolean belongsToOtherHousehold(String listId) {
        return belongsToOtherHousehold.test(listId);
    }

    @Override
    public void save(@Nullable ListEntry before, ListEntry after) {
        entries.put(after.id(), after);
        sequence++;
    }

    @Override
    public void markItemsDeleted(ListEntry list) {
        itemsOf(list.id()).toList().forEach(item -> save(item, item.tombstone(list.updated(), list.author())));
    }

    private Stream<ListEntry> itemsOf(String listId) {
        return live().filter(entry -> listId.equals(entry.content().listId()));
    }

    private Stream<ListEntry> live() {
        return entries.values().stream().filter(entry -> !entry.deleted());
    }
}
