package io.antiphon.listing;

import io.antiphon.messages.lists.DefaultList;
import io.antiphon.messages.lists.ListEvent;
import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes each change to a household's lists, and notes the events that it causes. A change that is refused has changed nothing. */
public final class Household {
    private static final int IDS_AN_EVENT = 100;

    private final Shelf shelf;
    private final ListLimits limits;
    private final Instant now;
    private final List<ListEvent> events = new ArrayList<>();

    public Household(Shelf shelf, ListLimits limits, Instant now) {
        this.shelf = shelf;
        this.limits = limits;
        this.now = now.truncatedTo(ChronoUnit.MILLIS);
    }

    public Shelf shelf() {
        return shelf;
    }

    public Instant now() {
        return now;
    }

    public List<ListEvent> events() {
        return List.copyOf(events);
    }

    public Optional<Entry> live(String id) {
        return shelf.find(id).filter(entry -> !entry.deleted());
    }

    Entry list(String id) {
        return live(id).filter(entry -> entry.content().isList())
                .orElseThrow(
                        () -> DefaultList.of(id).isPresent() || (shelf.find(id).isEmpty() && shelf.isAnothers(id))
                                ? new ListRefusal(403, "Unauthorized", "The list is another household's.")
                                : new ListRefusal(404, "ObjectNotFound", "There is no list with that id."));
    }

    Entry create(String id, Content content, Entry.@Nullable Author by) {
        if (content.isList()) {
            requireRoom(id, null, content);
        } else {
            requireActive(requireNonNull(content.listId()));
        }
        return insert(id, content, now, false, by);
    }

    Entry change(Entry entry, Content content, Entry.@Nullable Author by) {
        if (content.isList()) {
            requireCustom(entry);
            if (entry.content().done() && content.done()) {
                throw new ListRefusal(
                        403, "ImmutableDataModification", "An archived list can only be made active again.");
            }
            requireRoom(entry.id(), entry.content(), content);
        } else {
            Stream.of(entry.content(), content)
                    .map(each -> requireNonNull(each.listId()))
                    .distinct()
                    .forEach(this::requireActive);
        }
        return overwrite(entry, content, by);
    }

    /** For a deletion that has overtaken its creation. */
    void forestall(String id, Content kind, Entry.Author by) {
        shelf.save(null, new Entry(id, kind, true, Entry.Versions.FIRST, now, 0, now, by));
    }

    Entry delete(Entry entry, Entry.@Nullable Author by) {
        if (entry.content().isList()) {
            requireCustom(entry);
        } else {
            requireActive(requireNonNull(entry.content().listId()));
        }
        return bury(entry, by);
    }

    /**
     * This, {@link #overwrite} and {@link #bury} are for what has already happened elsewhere. They mind only the limits on what is stored.
     *
     * @param behindOthers of the same time, since a list is read from its newest item to its oldest
     */
    public Entry insert(String id, Content content, Instant created, boolean behindOthers, Entry.@Nullable Author by) {
        if (content.isList()
                ? shelf.lists().size() >= limits.maxLists() + limits.maxArchived()
                : shelf.countItems() >= limits.maxItems()) {
            throw content.isList()
                    ? full(limits.maxArchived(), "archived lists", "max-archived")
                    : full(limits.maxItems(), "items", "max-items");
        }
        return store(id, content, created, behindOthers, by);
    }

    /** From a household that has ended. Nothing is dropped, even if this one then holds more than its limits. */
    public Entry inherit(String id, Content content, Instant created) {
        return store(id, content, created, false, null);
    }

    private Entry store(String id, Content content, Instant created, boolean behindOthers, Entry.@Nullable Author by) {
        var entry = new Entry(
                id,
                content,
                false,
                Entry.Versions.FIRST,
                created,
                behindOthers ? -shelf.sequence() : shelf.sequence(),
                now,
                by);
        shelf.save(null, entry);
        note(entry, ListEvent.Type.LIST_CREATED, ListEvent.Type.ITEMS_CREATED);
        return entry;
    }

    public Entry overwrite(Entry entry, Content content, Entry.@Nullable Author by) {
        if (content.equals(entry.content())) {
            return entry;
        }
        Entry changed = entry.with(content, now, by);
        shelf.save(entry, changed);
        if (Objects.equals(content.listId(), entry.content().listId())) {
            note(changed, ListEvent.Type.LIST_UPDATED, ListEvent.Type.ITEMS_UPDATED);
        } else {
            note(entry, ListEvent.Type.LIST_DELETED, ListEvent.Type.ITEMS_DELETED);
            note(changed, ListEvent.Type.LIST_CREATED, ListEvent.Type.ITEMS_CREATED);
        }
        return changed;
    }

    public Entry bury(Entry entry, Entry.@Nullable Author by) {
        Entry tombstone = entry.tombstone(now, by);
        if (entry.content().isList()) {
            shelf.buryItems(tombstone);
        }
        shelf.save(entry, tombstone);
        note(entry, ListEvent.Type.LIST_DELETED, ListEvent.Type.ITEMS_DELETED);
        return tombstone;
    }

    private void requireActive(String listId) {
        if (list(listId).content().done()) {
            throw new ListRefusal(
                    403, "ImmutableDataModification", "The list is archived, so its items can only be read.");
        }
    }

    private static void requireCustom(Entry list) {
        if (DefaultList.of(list.id()).isPresent()) {
            throw new ListRefusal(
                    403, "Unauthorized", "The shopping and to-do lists cannot be renamed, archived or deleted.");
        }
    }

    private void requireRoom(String id, @Nullable Content before, Content list) {
        List<Content> alike = shelf.lists().stream()
                .filter(other -> !other.id().equals(id))
                .map(Entry::content)
                .filter(other -> other.done() == list.done())
                .toList();
        if (!list.done() && alike.stream().anyMatch(other -> other.text().equalsIgnoreCase(list.text()))) {
            throw new ListRefusal(409, "NameConflict", "An active list has that name already.");
        }
        if ((before == null || before.done() != list.done())
                && alike.size() >= (list.done() ? limits.maxArchived() : limits.maxLists())) {
            throw list.done()
                    ? full(limits.maxArchived(), "archived lists", "max-archived")
                    : full(limits.maxLists(), "active lists", "max-lists");
        }
    }

    private static ListRefusal full(int most, String what, String setting) {
        return new ListRefusal(
                400,
                "MaxLimitReached",
                "A household may have %d %s (antiphon.lists.%s).".formatted(most, what, setting));
    }

    /** Like changes to one list's items, one after the other, share an event. */
    private void note(Entry entry, ListEvent.Type ofAList, ListEvent.Type ofAnItem) {
        String listId = entry.content().listId();
        if (listId == null) {
            events.add(new ListEvent(ofAList, entry.id(), List.of()));
            return;
        }
        boolean joins = !events.isEmpty()
                && events.getLast().type() == ofAnItem
                && events.getLast().listId().equals(listId)
                && events.getLast().itemIds().size() < IDS_AN_EVENT;
        events.add(new ListEvent(
                ofAnItem,
                listId,
                Stream.concat(joins ? events.removeLast().itemIds().stream() : Stream.empty(), Stream.of(entry.id()))
                        .distinct()
                        .toList()));
    }
}
