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

/** Makes each change to a household's lists, and notes the events that it causes. A change that is refused has changed nothing. */
public final class HouseholdLists {
    private static final int MAX_IDS_PER_EVENT = 100;

    private final ListStore listStore;
    private final ListLimits limits;
    private final Instant now;
    private final List<ListEvent> events = new ArrayList<>();

    public HouseholdLists(ListStore listStore, ListLimits limits, Instant now) {
        this.listStore = listStore;
        this.limits = limits;
        this.now = now.truncatedTo(ChronoUnit.MILLIS);
    }

    public ListStore store() {
        return listStore;
    }

    public Instant now() {
        return now;
    }

    public List<ListEvent> events() {
        return List.copyOf(events);
    }

    public Optional<ListEntry> findLive(String id) {
        return listStore.find(id).filter(entry -> !entry.deleted());
    }

    ListEntry requireList(String id) {
        return findLive(id)
                .filter(entry -> entry.content().isList())
                .orElseThrow(() -> DefaultList.fromListId(id).isPresent()
                                || (listStore.find(id).isEmpty() && listStore.belongsToOtherHousehold(id))
                        ? new ListApiException(403, "Unauthorized", "The list is another household's.")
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

    /** For a deletion that has overtaken its creation. */
    void insertTombstone(String id, ListEntryContent kind, ListEntry.Author by) {
        listStore.save(null, new ListEntry(id, kind, true, ListEntry.Versions.FIRST, now, 0, now, by));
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
     * This, {@link #overwrite} and {@link #markDeleted} are for what has already happened elsewhere. They mind only the limits on what is stored.
     *
     * @param behindOthers of the same time, since a list is read from its newest item to its oldest
     */
    public ListEntry insert(
            String id, ListEntryContent content, Instant created, boolean behindOthers, ListEntry.@Nullable Author by) {
        if (content.isList()
                ? listStore.lists().size() >= limits.maxLists() + limits.maxArchived()
                : listStore.countItems() >= limits.maxItems()) {
            throw content.isList()
                    ? limitReached(limits.maxArchived(), "archived lists", "max-archived")
                    : limitReached(limits.maxItems(), "items", "max-items");
        }
        return insertEntry(id, content, created, behindOthers, by);
    }

    /** From a household that has ended. Nothing is dropped, even if this one then holds more than its limits. */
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
                behindOthers ? -listStore.sequence() : listStore.sequence(),
                now,
                by);
        listStore.save(null, entry);
        recordEvent(entry, ListEvent.Type.LIST_CREATED, ListEvent.Type.ITEMS_CREATED);
        return entry;
    }

    public ListEntry overwrite(ListEntry entry, ListEntryContent content, ListEntry.@Nullable Author by) {
        if (content.equals(entry.content())) {
            return entry;
        }
        ListEntry changed = entry.withContent(content, now, by);
        listStore.save(entry, changed);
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
            listStore.markItemsDeleted(tombstone);
        }
        listStore.save(entry, tombstone);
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
        List<ListEntryContent> alike = listStore.lists().stream()
                .filter(other -> !other.id().equals(id))
                .map(ListEntry::content)
                .filter(other -> other.done() == list.done())
                .toList();
        if (!list.done() && alike.stream().anyMatch(other -> other.text().equalsIgnoreCase(list.text()))) {
            throw new ListApiException(409, "NameConflict", "An active list has that name already.");
        }
        if ((before == null || before.done() != list.done())
                && alike.size() >= (list.done() ? limits.maxArchived() : limits.maxLists())) {
            throw list.done()
                    ? limitReached(limits.maxArchived(), "archived lists", "max-archived")
                    : limitReached(limits.maxLists(), "active lists", "max-lists");
        }
    }

    private static ListApiException limitReached(int most, String what, String setting) {
        return new ListApiException(
                400,
                "MaxLimitReached",
                "A household may have %d %s (antiphon.lists.%s).".formatted(most, what, setting));
    }

    /** Like changes to one list's items, one after the other, share an event. */
    private void recordEvent(ListEntry entry, ListEvent.Type ofAList, ListEvent.Type ofAnItem) {
        String listId = entry.content().listId();
        if (listId == null) {
            events.add(new ListEvent(ofAList, entry.id(), List.of()));
            return;
        }
        boolean joins = !events.isEmpty()
                && events.getLast().type() == ofAnItem
                && events.getLast().listId().equals(listId)
                && events.getLast().itemIds().size() < MAX_IDS_PER_EVENT;
        events.add(new ListEvent(
                ofAnItem,
                listId,
                Stream.concat(joins ? events.removeLast().itemIds().stream() : Stream.empty(), Stream.of(entry.id()))
                        .distinct()
                        .toList()));
    }
}
