package io.antiphon.listsapi;

import io.antiphon.messages.lists.DefaultList;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * A list or an item. After its deletion the entry stays as a tombstone, so that sync clients learn of the deletion.
 *
 * @param ordinal orders the entries that were created in the same millisecond
 * @param author who made the last change, if a sync client or a mirror did
 */
public record ListEntry(
        String id,
        ListEntryContent content,
        boolean deleted,
        Versions versions,
        Instant created,
        long ordinal,
        Instant updated,
        @Nullable Author author) {
    /** The entry's own version, and for each field the version at which that field last changed. */
    public record Versions(long own, long list, long text, long done) {
        static final Versions FIRST = new Versions(1, 1, 1, 1);
    }

    public record Author(String clientId, @Nullable String changeId) {}

    public long version() {
        return versions.own();
    }

    ListEntry withContent(ListEntryContent other, Instant now, @Nullable Author changedBy) {
        long next = version() + 1;
        return new ListEntry(
                id,
                other,
                false,
                new Versions(
                        next,
                        Objects.equals(other.listId(), content.listId()) ? versions.list() : next,
                        other.text().equals(content.text()) ? versions.text() : next,
                        other.done() == content.done() ? versions.done() : next),
                created,
                ordinal,
                now,
                changedBy);
    }

    ListEntry tombstone(Instant now, @Nullable Author changedBy) {
        return new ListEntry(
                id,
                new ListEntryContent(content.listId(), "", false),
                true,
                new Versions(version() + 1, versions.list(), versions.text(), versions.done()),
                created,
                ordinal,
                now,
                changedBy);
    }

    /** Returns the entry as the change feed shows it. */
    public ObjectNode toFeedJson() {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("type", content.isList() ? "list" : "item")
                .put("id", id)
                .put("version", version());
        Optional.ofNullable(content.listId()).ifPresent(listId -> json.put("listId", listId));
        if (deleted) {
            json.put("deleted", true);
        } else {
            json.put(content.textField(), content.text())
                    .put(content.doneField(), content.stateName())
                    .put("createdTime", created.toString());
        }
        json.put("updatedTime", updated.toString());
        return author == null ? json : json.put("clientId", author.clientId()).put("changeId", author.changeId());
    }

    /** A household's default list, before anything has been changed in it. */
    public static ListEntry ofDefaultList(DefaultList list, String householdHash) {
        return new ListEntry(
                list.id(householdHash),
                new ListEntryContent(null, list.title(), false),
                false,
                Versions.FIRST,
                Instant.EPOCH,
                list == DefaultList.SHOPPING ? 0 : 1,
                Instant.EPOCH,
                null);
    }
}
