package io.antiphon.lists.mirror;

import static java.util.Objects.requireNonNull;

import io.antiphon.lists.mirror.MirrorEntryMappingRepository.UnsentChange;
import io.antiphon.listsapi.ListEntry;
import io.antiphon.listsapi.ListEntryContent;
import io.antiphon.messages.lists.ListApiCall;
import io.antiphon.messages.lists.ListApiCall.Operation;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Sends our changes to a remote, one step at a time. An entry gets further steps until its content equals the agreed
 * content in its mapping, or until the remote rejects it.
 *
 * <p>The private methods return the remote's error type if it rejected the entry, or null if the step made progress.
 */
@Component
class RemoteListWriter {

    private final MirrorQueueRepository mirrors;
    private final RemoteListClient client;
    private final RemoteListReader reader;
    private final MirrorEntryMappingRepository mappings;
    private final PendingReadRepository pendingReads;
    private final MirrorConflictRepository reports;

    RemoteListWriter(
            MirrorQueueRepository mirrors,
            RemoteListClient client,
            RemoteListReader reader,
            MirrorEntryMappingRepository mappings,
            PendingReadRepository pendingReads,
            MirrorConflictRepository reports) {
        this.mirrors = mirrors;
        this.client = client;
        this.reader = reader;
        this.mappings = mappings;
        this.pendingReads = pendingReads;
        this.reports = reports;
    }

    void sendChange(LeasedMirror mirror, UnsentChange change) {
        ListEntry entry = change.entry();
        // Deleting a list also deletes its items at the remote. Read them first, to report the edits that are lost.
        if (entry.deleted() && entry.content().isList() && !mirrors.hasReadSince(mirror, change.seq())) {
            mirrors.withLease(mirror, () -> pendingReads.addReconciliation(mirror.pk()));
            return;
        }
        try {
            recordStep(mirror, change, send(mirror, entry));
        } catch (RemoteListException e) {
            mirrors.markSendFailed(mirror);
            throw e;
        }
    }

    private void recordStep(LeasedMirror mirror, UnsentChange change, @Nullable String errorType) {
        mirrors.withLease(mirror, () -> {
            if (errorType == null) {
                reports.deleteRejection(mirror, change.entry().id());
                // The entry may need another step, so the position stays just before it.
                mirrors.markSentUpTo(mirror, change.seq() - 1);
            } else {
                reports.addRejection(mirror, change.entry(), errorType);
                mirrors.markSentUpTo(mirror, change.seq());
            }
            mirrors.clearFailures(mirror, true);
        });
    }

    private @Nullable String send(LeasedMirror mirror, ListEntry entry) {
        MirrorEntryMapping mapping = mappings.findById(mirror, entry.id()).orElse(null);
        return entry.content().isList() ? sendList(mirror, entry, mapping) : sendItem(mirror, entry, mapping);
    }

    private @Nullable String sendList(LeasedMirror mirror, ListEntry list, @Nullable MirrorEntryMapping mapping) {
        if (mapping == null) {
            // The API creates only active lists. A later step archives the list if necessary.
            return create(
                    mirror, list.id(), new ListEntryContent(null, list.content().text(), false), "");
        }
        return list.deleted() ? delete(mirror, mapping) : update(mirror, mapping, list.content());
    }

    private @Nullable String sendItem(LeasedMirror mirror, ListEntry item, @Nullable MirrorEntryMapping mapping) {
        ListEntryContent ours = item.content();
        String listId = requireNonNull(ours.listId());
        // The API cannot move an item. A moved item is deleted at the remote, and a later step creates it again.
        if (mapping != null
                && (item.deleted() || !listId.equals(mapping.agreed().listId()))) {
            return deleteItem(mirror, mapping);
        }
        MirrorEntryMapping listMapping = mappings.findById(mirror, listId).orElse(null);
        if (listMapping == null || listMapping.agreed().done()) {
            // The list must be created or reactivated first, although its change may come later in the feed.
            ListEntry ourList = mappings.findLiveEntry(mirror, listId).orElse(null);
            if (ourList != null && (listMapping == null || !ourList.content().done())) {
                return send(mirror, ourList);
            }
        }
        if (listMapping == null) {
            return null;
        }
        return mapping == null
                ? create(mirror, item.id(), ours, requireNonNull(listMapping.remoteId()))
                : update(mirror, mapping, ours);
    }

    /**
     * Saves an unconfirmed mapping before the call. If the response is lost, the next reconciliation then recognises
     * the created entry as ours, and does not import it as a new one.
     */
    private @Nullable String create(LeasedMirror mirror, String id, ListEntryContent ours, String remoteList) {
        var unconfirmed = new MirrorEntryMapping(id, ours, remoteList, null, 0);
        mirrors.withLease(mirror, () -> mappings.save(mirror, unconfirmed));
        Operation operation = ours.isList() ? Operation.CREATE_LIST : Operation.CREATE_ITEM;
        RemoteListClient.Response response;
        try {
            response = client.call(mirror, operation.toCall(remoteList, "").withBody(toBody(ours)));
        } catch (RemoteListException e) {
            if (e.hadNoEffect()) {
                mirrors.withLease(mirror, () -> mappings.remove(mirror, unconfirmed));
            }
            throw e;
        }
        return recordResponse(mirror, unconfirmed, response);
    }

    private @Nullable String update(LeasedMirror mirror, MirrorEntryMapping mapping, ListEntryContent ours) {
        mirrors.withLease(mirror, () -> mappings.save(mirror, mapping.withSentContent(ours)));
        ListApiCall call = toCall(mapping, Operation.UPDATE_LIST, Operation.UPDATE_ITEM)
                .withBody(toBody(ours).put("version", mapping.remoteVersion()));
        try {
            return recordResponse(mirror, mapping, client.call(mirror, call));
        } catch (RemoteListException e) {
            mirrors.withLease(mirror, () -> {
                if (e.hadNoEffect()) {
                    mappings.save(mirror, mapping);
                } else {
                    scheduleRead(mirror, mapping);
                }
            });
            throw e;
        }
    }

    /**
     * The API does not check the version when it deletes an item. So the item is read first, and any remote edit that
     * the deletion discards is reported as a conflict.
     */
    private @Nullable String deleteItem(LeasedMirror mirror, MirrorEntryMapping mapping) {
        reader.refreshItem(mirror, mapping);
        return mappings.findById(mirror, mapping.id()).isEmpty() ? null : delete(mirror, mapping);
    }

    private @Nullable String delete(LeasedMirror mirror, MirrorEntryMapping mapping) {
        RemoteListClient.Response response =
                client.call(mirror, toCall(mapping, Operation.DELETE_LIST, Operation.DELETE_ITEM));
        if (response.isRejected() && !response.isNotFound()) {
            return response.errorType();
        }
        mirrors.withLease(mirror, () -> mappings.remove(mirror, mapping));
        return null;
    }

    /** After a rejection the entry is read again. If the remote had changed or deleted it, our change is then retried. */
    private @Nullable String recordResponse(
            LeasedMirror mirror, MirrorEntryMapping mapping, RemoteListClient.Response response) {
        if (!response.isRejected()) {
            RemoteListEntry remote =
                    RemoteListEntry.parse(response.body(), mapping.agreed().isList() ? null : mapping.remoteList());
            mirrors.withLease(mirror, () -> mappings.save(mirror, mapping.withRemoteState(remote)));
            return null;
        }
        mirrors.withLease(mirror, () -> {
            if (mapping.remoteId() == null) {
                mappings.remove(mirror, mapping);
            } else {
                mappings.save(mirror, mapping);
            }
            scheduleRead(mirror, mapping);
        });
        return response.isNotFound() || "VersionConflict".equals(response.errorType()) ? null : response.errorType();
    }

    private void scheduleRead(LeasedMirror mirror, MirrorEntryMapping mapping) {
        if (mapping.remoteId() == null || mapping.agreed().isList()) {
            pendingReads.addLists(mirror.pk());
        } else {
            pendingReads.addItem(mirror.pk(), mapping.remoteList(), mapping.remoteId());
        }
    }

    private static ListApiCall toCall(MirrorEntryMapping mapping, Operation forList, Operation forItem) {
        return mapping.agreed().isList()
                ? forList.toCall(requireNonNull(mapping.remoteId()), "")
                : forItem.toCall(mapping.remoteList(), requireNonNull(mapping.remoteId()));
    }

    private static ObjectNode toBody(ListEntryContent content) {
        return JsonNodeFactory.instance
                .objectNode()
                .put(content.textField(), content.text())
                .put(content.doneField(), content.stateName());
    }
}
