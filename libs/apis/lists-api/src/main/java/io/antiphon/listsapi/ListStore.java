package io.antiphon.listsapi;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The storage of one household's lists. The caller must ensure that nobody else changes them while the store is used
 * for writing.
 */
public interface ListStore {
    /** An item's position in its list. */
    record ItemPosition(Instant created, long ordinal) {}

    /** Also finds tombstones. */
    Optional<ListEntry> find(String id);

    /** Returns the lists, the oldest first, so the default lists come first. */
    List<ListEntry> lists();

    /** Returns the items, the newest first. With a position, returns only the items before that position. */
    List<ListEntry> items(String listId, boolean done, @Nullable ItemPosition before, int limit);

    long countItems();

    /** Returns a number that rises with each save. */
    long sequence();

    /** Returns whether another household has a list with this id. */
    boolean belongsToOtherHousehold(String listId);

    void save(@Nullable ListEntry before, ListEntry after);

    /** Replaces each item of a deleted list with a tombstone. */
    void markItemsDeleted(ListEntry listsTombstone);
}
