package io.antiphon.listsapi;

import static java.util.Objects.requireNonNull;

import io.antiphon.messages.lists.DefaultList;
import io.antiphon.messages.lists.ListEvent;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Applies changes to one household's lists, enforces their rules, and collects the list events that the changes cause.
 * A rejected change changes nothing.
 */
public final class HouseholdListEditor {
    private static final int MAX_IDS_PER_EVENT = 100;

    private final ListStore store;
    private final ListLimits limits;
    private final Instant now;
    private final List<ListEvent> events = new ArrayList<>();

    public HouseholdListEditor(ListStore store, ListLimits limits, Instant now) {
        this.store = store;
        this.limits = limits;
        this.now = now.truncatedTo(ChronoUnit.MILLIS);
    }

    public ListStore store() {
        return store;
    }

    public Instant now() {
        return now;
    }

    public List<ListEvent> events() {
        return List.copyOf(events);
    }

    public Optional<ListEntry> findLive(String id) {
        return store.find(id).filter(entry -> !entry.deleted());
    }

    ListEntry requireList(String id) {
        return findLive(id)
                .filter(entry -> entry.content().isList())
                .orElseThrow(() -> DefaultList.fromListId(id).isPresent()
                                || (store.find(id).isEmpty() && store.belongsToOtherHousehold(id))
                        ? new ListApiException(403, "Unauthorized", "The list belongs to another household.")
                        : new ListApiException(404, "ObjectNotFound", "There is no list with that id."));
    }

    ListEntry create(String id, ListEntryContent content, ListEntry.@Nullable Author by) {
        if (content.isList()) {
            checkNameAndLimits(id, null, content);
        } else {
            requireActive(requireNonNull(content.listId()));
        }
        return insert(id, content, now, false, by);
    }

    ListEntry update(ListEntry entry, ListEntryContent content, ListEntry.@Nullable Author by) {
        if (content.isList()) {
            requireCustom(entry);
            if (entry.content().done() && content.done()) {
                throw new ListApiException(
                        403, "ImmutableDataModification", "An archived list can only be made active again.");
            }
            checkNameAndLimits(entry.id(), entry.content(), content);
        } else {
            Stream.of(entry.content(), content)
                    .map(each -> requireNonNull(each.listId()))
                    .distinct()
                    .forEach(this::requireActive);
        }
        return overwrite(entry, content, by);
    }

    /** Records a deletion that arrived before the entry's creation, so that the late creation is ignored. */
    void insertTombstone(String id, ListEntryContent kind, ListEntry.Author by) {
        store.save(null, new ListEntry(id, kind, true, ListEntry.Versions.FIRST, now, 0, now, by));
    }

    ListEntry delete(ListEntry entry, ListEntry.@Nullable Author by) {
        if (entry.content().isList()) {
            requireCustom(entry);
        } else {
            requireActive(requireNonNull(entry.content().listId()));
        }
        return markDeleted(entry, by);
    }

    /**
     * Adds an entry that already exists at a mirror's remote. Like {@link #overwrite} and {@link #markDeleted}, it
     * skips the API's rules; only the limits on storage apply.
     *
     * @param behindOthers whether the entry sorts as older than existing entries with the same creation time. A
     *     remote's pages list the newest item first
     */
    public ListEntry insert(
            String id, ListEntryContent content, Instant created, boolean behindOthers, ListEntry.@Nullable Author by) {
        if (content.isList()
                ? store.lists().size() >= limits.maxLists() + limits.maxArchived()
                : store.countItems() >= limits.maxItems()) {
            throw content.isList()
                    ? limitReached(limits.maxArchived(), "archived lists", "max-archived")
                    : limitReached(limits.maxItems(), "items", "max-items");
        }
        return insertEntry(id, content, created, behindOthers, by);
    }

    /**
     * Adds an entry from a household that has ended. Nothing is dropped, even if this household then exceeds its
     * limits.
     */
    public ListEntry insertIgnoringLimits(String id, ListEntryContent content, Instant created) {
        return insertEntry(id, content, created, false, null);
    }

    private ListEntry insertEntry(
            String id, ListEntryContent content, Instant created, boolean behindOthers, ListEntry.@Nullable Author by) {
        var entry = new ListEntry(
                id,
                content,
                false,
                ListEntry.Versions.FIRST,
                created,
                behindOthers ? -store.sequence() : store.sequence(),
                now,
                by);
        store.save(null, entry);
        recordEvent(entry, ListEvent.Type.LIST_CREATED, ListEvent.Type.ITEMS_CREATED);
        return entry;
    }

    public ListEntry overwrite(ListEntry entry, ListEntryContent content, ListEntry.@Nullable Author by) {
        if (content.equals(entry.content())) {
            return entry;
        }
        ListEntry changed = entry.withContent(content, now, by);
        store.save(entry, changed);
        if (Objects.equals(content.listId(), entry.content().listId())) {
            recordEvent(changed, ListEvent.Type.LIST_UPDATED, ListEvent.Type.ITEMS_UPDATED);
        } else {
            recordEvent(entry, ListEvent.Type.LIST_DELETED, ListEvent.Type.ITEMS_DELETED);
            recordEvent(changed, ListEvent.Type.LIST_CREATED, ListEvent.Type.ITEMS_CREATED);
        }
        return changed;
    }

    public ListEntry markDeleted(ListEntry entry, ListEntry.@Nullable Author by) {
        ListEntry tombstone = entry.tombstone(now, by);
        if (entry.content().isList()) {
            store.markItemsDeleted(tombstone);
        }
        store.save(entry, tombstone);
        recordEvent(entry, ListEvent.Type.LIST_DELETED, ListEvent.Type.ITEMS_DELETED);
        return tombstone;
    }

    private void requireActive(String listId) {
        if (requireList(listId).content().done()) {
            throw new ListApiException(
                    403, "ImmutableDataModification", "The list is archived, so its items can only be read.");
        }
    }

    private static void requireCustom(ListEntry list) {
        if (DefaultList.fromListId(list.id()).isPresent()) {
            throw new ListApiException(
                    403, "Unauthorized", "The shopping and to-do lists cannot be renamed, archived or deleted.");
        }
    }

    private void checkNameAndLimits(String id, @Nullable ListEntryContent before, ListEntryContent list) {
        List<ListEntryContent> sameState = store.lists().stream()
                .filter(other -> !other.id().equals(id))
                .map(ListEntry::content)
                .filter(other -> other.done() == list.done())
                .toList();
        if (!list.done() && sameState.stream().anyMatch(other -> other.text().equalsIgnoreCase(list.text()))) {
            throw new ListApiException(409, "NameConflict", "An active list already has that name.");
        }
        if ((before == null || before.done() != list.done())
                && sameState.size() >= (list.done() ? limits.maxArchived() : limits.maxLists())) {
            throw list.done()
                    ? limitReached(limits.maxArchived(), "archived lists", "max-archived")
                    : limitReached(limits.maxLists(), "active lists", "max-lists");
        }
    }

    private static ListApiException limitReached(int max, String what, String setting) {
        return new ListApiException(
                400,
                "MaxLimitReached",
                "A household may have %d %s (antiphon.lists.%s).".formatted(max, what, setting));
    }

    /** Consecutive changes of the same kind to the items of one list share an event. */
    private void recordEvent(ListEntry entry, ListEvent.Type listEventType, ListEvent.Type itemEventType) {
        String listId = entry.content().listId();
        if (listId == null) {
            events.add(new ListEvent(listEventType, entry.id(), List.of()));
            return;
        }
        boolean extendsLastEvent = !events.isEmpty()
                && events.getLast().type() == itemEventType
                && events.getLast().listId().equals(listId)
                && events.getLast().itemIds().size() < MAX_IDS_PER_EVENT;
        events.add(new ListEvent(
                itemEventType,
                listId,
                Stream.concat(
                                extendsLastEvent ? events.removeLast().itemIds().stream() : Stream.empty(),
                                Stream.of(entry.id()))
                        .distinct()
                        .toList()));
    }
}
