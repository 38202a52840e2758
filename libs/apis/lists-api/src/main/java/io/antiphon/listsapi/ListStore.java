package io.antiphon.listsapi;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where one household's lists are kept. Nobody else changes them while a shelf is in use for writing. */
public interface ListStore {
    /** An item's place in its list. */
    record ItemPosition(Instant created, long ordinal) {}

    /** Tombstones too. */
    Optional<ListEntry> find(String id);

    /** The oldest first, which puts the default ones ahead. */
    List<ListEntry> lists();

    /** The newest first, from before the place if there is one. */
    List<ListEntry> items(String listId, boolean done, @Nullable ItemPosition before, int limit);

    long countItems();

    /** Higher after each save. */
    long sequence();

    /** Whether another household has a list with the id. */
    boolean belongsToOtherHousehold(String listId);

    void save(@Nullable ListEntry before, ListEntry after);

    /** Leaves a tombstone for each item of a list. */
    void markItemsDeleted(ListEntry listsTombstone);
}
