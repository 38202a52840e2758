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
 * Applies one client's batch of changes in order. Changes to different fields merge. Of two to the same field, and of a
 * deletion and any other change, the first to get here wins. So the loser is always the one who is waiting for the answer.
 */
public final class SyncChangeMerger {
    private final HouseholdLists household;
    private final String clientId;

    /** By id, the versions that this batch made. Its client knew of them, whatever base its later changes name. */
    private final Map<String, Set<Long>> versionsFromThisBatch = new HashMap<>();

    public SyncChangeMerger(HouseholdLists household, String clientId) {
        this.household = household;
        this.clientId = clientId;
    }

    public SyncChangeResult apply(SyncChange change) {
        try {
            return recordResult(change, merge(change));
        } catch (ListApiException refusal) {
            return new SyncChangeResult(
                    SyncChangeResult.Kind.REFUSED, null, refusal.type(), refusal.getMessage(), null);
        }
    }

    /** For a change that an earlier batch has brought already. */
    public SyncChangeResult recordResult(SyncChange change, SyncChangeResult syncChangeResult) {
        Optional.ofNullable(syncChangeResult.version())
                .ifPresent(versionsFromThisBatch.computeIfAbsent(change.id(), id -> new HashSet<>())::add);
        return syncChangeResult;
    }

    private SyncChangeResult merge(SyncChange change) {
        var by = new ListEntry.Author(clientId, change.changeId());
        ListEntry entry = household.store().find(change.id()).orElse(null);
        if (entry == null && change.baseVersion() == 0) {
            if (DefaultList.fromListId(change.id()).isPresent()) {
                throw ListApiException.invalid("id has the form of a default list's.");
            }
            var blank = new ListEntryContent(change.isListChange() ? null : "", "", false);
            if (!change.deletes()) {
                return toResult(
                        List.of(),
                        household
                                .create(change.id(), requestedContent(blank, change), by)
                                .version());
            }
            household.insertTombstone(change.id(), blank, by);
        }
        if (entry == null || entry.deleted()) {
            return toResult(
                    change.deletes() ? List.of() : List.copyOf(change.fields().propertyNames()), null);
        }
        if (entry.content().isList() != change.isListChange() || change.baseVersion() > entry.version()) {
            throw ListApiException.invalid("type or baseVersion does not fit what has that id.");
        }
        LongPredicate unseen = version -> version > change.baseVersion()
                && !versionsFromThisBatch.getOrDefault(change.id(), Set.of()).contains(version);
        return change.deletes()
                ? delete(entry, unseen, by)
                : edit(entry, requestedContent(entry.content(), change), unseen, by);
    }

    /** A list's version says nothing of its items, so it goes only once they have. */
    private SyncChangeResult delete(ListEntry entry, LongPredicate unseen, ListEntry.Author by) {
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
                : toResult(List.of(), household.delete(entry, by).version());
    }

    private SyncChangeResult edit(ListEntry entry, ListEntryContent wanted, LongPredicate unseen, ListEntry.Author by) {
        ListEntryContent now = entry.content();
        var lost = new ArrayList<String>();
        if (!Objects.equals(wanted.listId(), now.listId())
                && unseen.test(entry.versions().list())) {
            lost.add("listId");
        }
        if (!wanted.text().equals(now.text()) && unseen.test(entry.versions().text())) {
            lost.add(now.textField());
        }
        if (wanted.done() != now.done() && unseen.test(entry.versions().done())) {
            lost.add(now.doneField());
        }
        var merged = new ListEntryContent(
                (lost.contains("listId") ? now : wanted).listId(),
                (lost.contains(now.textField()) ? now : wanted).text(),
                (lost.contains(now.doneField()) ? now : wanted).done());
        return toResult(
                lost,
                merged.equals(now) ? null : household.update(entry, merged, by).version());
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
