package io.antiphon.listsapi;

import io.antiphon.messages.lists.DefaultList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Applies one sync client's batch of changes, in order.
 *
 * <p>Changes to different fields are merged. If two changes affect the same field, or one of them is a deletion, the
 * change that reached the server first wins. So the change that loses always belongs to the client that is waiting for
 * the response, and the response reports the conflict.
 */
public final class SyncChangeMerger {
    private final HouseholdListEditor household;
    private final String clientId;

    /**
     * For each entry, the versions that this batch created. These versions never conflict with later changes of the
     * same batch, whatever the base version of those changes is.
     */
    private final Map<String, Set<Long>> versionsFromThisBatch = new HashMap<>();

    public SyncChangeMerger(HouseholdListEditor household, String clientId) {
        this.household = household;
        this.clientId = clientId;
    }

    public SyncChangeResult apply(SyncChange change) {
        try {
            return recordResult(change, merge(change));
        } catch (ListApiException error) {
            return new SyncChangeResult(SyncChangeResult.Kind.REFUSED, null, error.type(), error.getMessage(), null);
        }
    }

    /** Notes the version that a change created. Call it also for a change that an earlier batch already applied. */
    public SyncChangeResult recordResult(SyncChange change, SyncChangeResult result) {
        Optional.ofNullable(result.version())
                .ifPresent(versionsFromThisBatch.computeIfAbsent(change.id(), id -> new HashSet<>())::add);
        return result;
    }

    private SyncChangeResult merge(SyncChange change) {
        var author = new ListEntry.Author(clientId, change.changeId());
        ListEntry entry = household.store().find(change.id()).orElse(null);
        if (entry == null && change.baseVersion() == 0) {
            if (DefaultList.fromListId(change.id()).isPresent()) {
                throw ListApiException.invalid("id must not have the form of a default list's id.");
            }
            var blank = new ListEntryContent(change.isListChange() ? null : "", "", false);
            if (!change.deletes()) {
                return toResult(
                        List.of(),
                        household
                                .create(change.id(), requestedContent(blank, change), author)
                                .version());
            }
            household.insertTombstone(change.id(), blank, author);
        }
        if (entry == null || entry.deleted()) {
            return toResult(
                    change.deletes() ? List.of() : List.copyOf(change.fields().propertyNames()), null);
        }
        if (entry.content().isList() != change.isListChange() || change.baseVersion() > entry.version()) {
            throw ListApiException.invalid("type or baseVersion does not match the list or item with that id.");
        }
        LongPredicate unseen = version -> version > change.baseVersion()
                && !versionsFromThisBatch.getOrDefault(change.id(), Set.of()).contains(version);
        return change.deletes()
                ? delete(entry, unseen, author)
                : edit(entry, requestedContent(entry.content(), change), unseen, author);
    }

    /** A list's version does not cover its items, so a list can be deleted only when it is empty. */
    private SyncChangeResult delete(ListEntry entry, LongPredicate unseen, ListEntry.Author author) {
        ListEntry.Versions versions = entry.versions();
        boolean holdsItems = entry.content().isList()
                && Stream.of(false, true)
                        .anyMatch(done -> !household
                                .store()
                                .items(entry.id(), done, null, 1)
                                .isEmpty());
        return holdsItems
                        || LongStream.of(versions.list(), versions.text(), versions.done())
                                .anyMatch(unseen)
                ? toResult(List.of("deleted"), null)
                : toResult(List.of(), household.delete(entry, author).version());
    }

    private SyncChangeResult edit(
            ListEntry entry, ListEntryContent wanted, LongPredicate unseen, ListEntry.Author author) {
        ListEntryContent current = entry.content();
        var lost = new ArrayList<String>();
        if (!Objects.equals(wanted.listId(), current.listId())
                && unseen.test(entry.versions().list())) {
            lost.add("listId");
        }
        if (!wanted.text().equals(current.text())
                && unseen.test(entry.versions().text())) {
            lost.add(current.textField());
        }
        if (wanted.done() != current.done() && unseen.test(entry.versions().done())) {
            lost.add(current.doneField());
        }
        var merged = new ListEntryContent(
                (lost.contains("listId") ? current : wanted).listId(),
                (lost.contains(current.textField()) ? current : wanted).text(),
                (lost.contains(current.doneField()) ? current : wanted).done());
        return toResult(
                lost,
                merged.equals(current)
                        ? null
                        : household.update(entry, merged, author).version());
    }

    private static ListEntryContent requestedContent(ListEntryContent base, SyncChange change) {
        JsonNode listId = change.fields().path("listId");
        return ListJsonFields.applyFields(
                ListJsonFields.isPresent(listId) ? base.withListId(listId.asString("")) : base, change.fields());
    }

    private static SyncChangeResult toResult(List<String> lost, @Nullable Long version) {
        return new SyncChangeResult(
                lost.isEmpty() ? SyncChangeResult.Kind.APPLIED : SyncChangeResult.Kind.CONFLICT,
                lost,
                null,
                null,
                version);
    }
}
