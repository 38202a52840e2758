package io.antiphon.listing;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where one household's lists are kept. Nobody else changes them while a shelf is in use for writing. */
public interface Shelf {
    /** An item's place in its list. */
    record Place(Instant created, long ordinal) {}

    /** Tombstones too. */
    Optional<Entry> find(String id);

    /** The oldest first, which puts the default ones ahead. */
    List<Entry> lists();

    /** The newest first, from before the place if there is one. */
    List<Entry> items(String listId, boolean done, @Nullable Place before, int limit);

    long countItems();

    /** Higher after each save. */
    long sequence();

    /** Whether another household has a list with the id. */
    boolean isAnothers(String listId);

    void save(@Nullable Entry before, Entry after);

    /** Leaves a tombstone for each item of a list. */
    void buryItems(Entry listsTombstone);
}
