package io.antiphon.lists.mirror;

import static java.util.Objects.requireNonNull;

import io.antiphon.lists.household.HouseholdRepository;
import io.antiphon.lists.mirror.PendingReadRepository.Kind;
import io.antiphon.lists.mirror.PendingReadRepository.PendingRead;
import io.antiphon.messages.lists.DefaultList;
import io.antiphon.messages.lists.ListApiCall;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

/**
 * Reads lists and items from a remote, and merges them into the household.
 *
 * <p>No transaction may stay open during an HTTP call. So each {@code read} method first calls the remote, and then
 * returns the merge as a function, which runs in a transaction afterwards.
 */
@Component
class RemoteListReader {

    private final MirrorQueueRepository mirrors;
    private final RemoteListClient client;
    private final MirrorEntryMappingRepository mappings;
    private final PendingReadRepository pendingReads;
    private final MirrorConflictRepository reports;
    private final HouseholdRepository households;

    RemoteListReader(
            MirrorQueueRepository mirrors,
            RemoteListClient client,
            MirrorEntryMappingRepository mappings,
            PendingReadRepository pendingReads,
            MirrorConflictRepository reports,
            HouseholdRepository households) {
        this.mirrors = mirrors;
        this.client = client;
        this.mappings = mappings;
        this.pendingReads = pendingReads;
        this.reports = reports;
        this.households = households;
    }

    /** Makes the read, and removes it from the queue in the transaction that merges its result. */
    void perform(LeasedMirror mirror, PendingRead read) {
        Consumer<RemoteChangeMerger> merge = switch (read.kind()) {
            case RECONCILE, LISTS -> readLists(mirror, read.kind() == Kind.RECONCILE);
            // The event of an item can arrive before the event of its list, which is then still unknown.
            case ITEM ->
                mappings.findByRemoteId(mirror, "", read.remoteList())
                        .map(list -> readItem(mirror, list, read.part()))
                        .orElse(merger -> pendingReads.addLists(mirror.pk()));
            case ACTIVE_PAGE, COMPLETED_PAGE ->
                mappings.findByRemoteId(mirror, "", read.remoteList())
                        .map(list -> readPage(mirror, list, read))
                        .orElse(merger -> {});
        };
        commit(mirror, merge.andThen(merger -> pendingReads.finish(read)));
    }

    /** Reads and merges one mapped item at once. */
    void refreshItem(LeasedMirror mirror, MirrorEntryMapping item) {
        MirrorEntryMapping list =
                mappings.findByRemoteId(mirror, "", item.remoteList()).orElseThrow();
        commit(mirror, readItem(mirror, list, requireNonNull(item.remoteId())));
    }

    private void commit(LeasedMirror mirror, Consumer<RemoteChangeMerger> merge) {
        mirrors.changeHousehold(
                mirror, household -> merge.accept(new RemoteChangeMerger(mirror, household, mappings, reports)));
    }

    private Consumer<RemoteChangeMerger> readItem(LeasedMirror mirror, MirrorEntryMapping list, String remoteId) {
        String remoteList = requireNonNull(list.remoteId());
        RemoteListClient.Response response =
                client.call(mirror, ListApiCall.Operation.READ_ITEM.toCall(remoteList, remoteId));
        if (response.isNotFound()) {
            return merger ->
                    mappings.findByRemoteId(mirror, remoteList, remoteId).ifPresent(merger::mergeDeleted);
        }
        RemoteListEntry item = RemoteListEntry.parse(response.requireBody(), remoteList);
        return merger -> merger.mergeItem(list, item, false);
    }

    private Consumer<RemoteChangeMerger> readLists(LeasedMirror mirror, boolean reconcile) {
        Map<String, RemoteListEntry> remoteLists = new LinkedHashMap<>();
        client.call(mirror, ListApiCall.Operation.METADATA.toCall("", ""))
                .requireArray("lists")
                .valueStream()
                .map(json -> RemoteListEntry.parse(json, null))
                .forEach(list -> remoteLists.put(list.id(), list));
        List<MirrorEntryMapping> deleted = mappings.findInRemoteList(mirror, "").stream()
                .filter(mapping -> mapping.remoteId() != null && !remoteLists.containsKey(mapping.remoteId()))
                .toList();
        if (households.defaultLists(mirror.household()).stream().anyMatch(own -> remoteLists.containsKey(own.id()))) {
            throw new RemoteListException("The remote is this household itself.");
        }
        // A default list cannot be deleted, so the remote must have returned another household's lists.
        if (deleted.stream()
                .anyMatch(mapping -> DefaultList.fromListId(mapping.id()).isPresent())) {
            throw new RemoteListException(
                    "The token now belongs to another household. If that is intended, remove the mirror and create a new one.");
        }
        return merger -> {
            if (reconcile) {
                mirrors.startRound(mirror);
                reports.deleteAllRejections(mirror);
            }
            deleted.forEach(merger::mergeDeleted);
            remoteLists.values().forEach(list -> mergeList(mirror, merger, list, reconcile));
            // Any list that is still unconfirmed was never created at the remote, and will be sent again.
            mappings.findUnconfirmed(mirror).stream()
                    .filter(mapping -> mapping.agreed().isList())
                    .forEach(mapping -> mappings.remove(mirror, mapping));
        };
    }

    private void mergeList(LeasedMirror mirror, RemoteChangeMerger merger, RemoteListEntry list, boolean reconcile) {
        MirrorEntryMapping mapping =
                mappings.findByRemoteId(mirror, "", list.id()).orElse(null);
        if (mapping == null) {
            merger.mergeNewList(list);
            // The remote may have rejected our own list because this one has its name, so check all our changes again.
            mirrors.markSentUpTo(mirror, 0);
        } else if (DefaultList.fromListId(mapping.id()).isEmpty()) {
            merger.mergeExisting(mapping, list);
        }
        if (reconcile || mapping == null) {
            pendingReads.addPage(mirror.pk(), Kind.ACTIVE_PAGE, list.id(), "");
        }
    }

    /** Reads a page of active or completed items, and schedules the next page. The active pages come first. */
    private Consumer<RemoteChangeMerger> readPage(LeasedMirror mirror, MirrorEntryMapping list, PendingRead read) {
        String remoteList = read.remoteList();
        String pageToken = read.part();
        boolean completed = read.kind() == Kind.COMPLETED_PAGE;
        RemoteListClient.Response response =
                client.call(mirror, ListApiCall.page(remoteList, completed, pageToken.isEmpty() ? null : pageToken));
        if (response.isNotFound()) {
            return merger -> pendingReads.addLists(mirror.pk());
        }
        if (response.isRejected() && !pageToken.isEmpty()) {
            // The token may have expired during a backoff, so start again at the first page.
            mirrors.withLease(mirror, () -> {
                pendingReads.finish(read);
                pendingReads.addPage(mirror.pk(), read.kind(), remoteList, "");
            });
            throw new RemoteListException("The remote rejected its own link to the next page.");
        }
        List<RemoteListEntry> items = response.requireBody()
                .path("items")
                .valueStream()
                .map(json -> RemoteListEntry.parse(json, remoteList))
                .toList();
        String nextToken = ListApiCall.nextToken(response.body()).orElse(null);
        if (nextToken != null && (nextToken.equals(pageToken) || !nextToken.matches("[ -~]{1,2000}"))) {
            throw new RemoteListException("The remote's link to the next page cannot be followed.");
        }
        return merger -> {
            items.forEach(item -> merger.mergeItem(list, item, true));
            if (nextToken != null) {
                pendingReads.addPage(mirror.pk(), read.kind(), remoteList, nextToken);
            } else if (!completed) {
                pendingReads.addPage(mirror.pk(), Kind.COMPLETED_PAGE, remoteList, "");
            } else {
                scheduleReadsOfUnseenItems(mirror, remoteList);
            }
        };
    }

    /**
     * An item that was on no page need not be deleted, because its status may have changed between two pages. So each
     * such item is read by its id.
     */
    private void scheduleReadsOfUnseenItems(LeasedMirror mirror, String remoteList) {
        for (MirrorEntryMapping mapping : mappings.findUnseenInRound(mirror, remoteList)) {
            if (mapping.remoteId() == null) {
                mappings.remove(mirror, mapping);
            } else {
                pendingReads.addItem(mirror.pk(), remoteList, mapping.remoteId());
            }
        }
    }
}
