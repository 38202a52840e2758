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
    private final MirrorEntryMappingRepository links;
    private final PendingReadRepository pendingReads;
    private final MirrorConflictRepository reports;

    RemoteListWriter(
            MirrorQueueRepository mirrors,
            RemoteListClient client,
            RemoteListReader reader,
            MirrorEntryMappingRepository links,
            PendingReadRepository pendingReads,
            MirrorConflictRepository reports) {
        this.mirrors = mirrors;
        this.client = client;
        this.reader = reader;
        this.links = links;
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
        MirrorEntryMapping link = links.findById(mirror, entry.id()).orElse(null);
        return entry.content().isList() ? sendList(mirror, entry, link) : sendItem(mirror, entry, link);
    }

    private @Nullable String sendList(LeasedMirror mirror, ListEntry list, @Nullable MirrorEntryMapping link) {
        if (link == null) {
            // The API creates only active lists. A later step archives the list if necessary.
            return create(
                    mirror, list.id(), new ListEntryContent(null, list.content().text(), false), "");
        }
        return list.deleted() ? delete(mirror, link) : update(mirror, link, list.content());
    }

    private @Nullable String sendItem(LeasedMirror mirror, ListEntry item, @Nullable MirrorEntryMapping link) {
        ListEntryContent ours = item.content();
        String listId = requireNonNull(ours.listId());
        // The API cannot move an item. A moved item is deleted at the remote, and a later step creates it again.
        if (link != null && (item.deleted() || !listId.equals(link.agreed().listId()))) {
            return deleteItem(mirror, link);
        }
        MirrorEntryMapping listLink = links.findById(mirror, listId).orElse(null);
        if (listLink == null || listLink.agreed().done()) {
            // The list must be created or reactivated first, although its change may come later in the feed.
            ListEntry ourList = links.findLiveEntry(mirror, listId).orElse(null);
            if (ourList != null && (listLink == null || !ourList.content().done())) {
                return send(mirror, ourList);
            }
        }
        if (listLink == null) {
            return null;
        }
        return link == null
                ? create(mirror, item.id(), ours, requireNonNull(listLink.remoteId()))
                : update(mirror, link, ours);
    }

    /**
     * Saves an unconfirmed mapping before the call. If the response is lost, the next reconciliation then recognises
     * the created entry as ours, and does not import it as a new one.
     */
    private @Nullable String create(LeasedMirror mirror, String id, ListEntryContent ours, String remoteList) {
        var unconfirmed = new MirrorEntryMapping(id, ours, remoteList, null, 0);
        mirrors.withLease(mirror, () -> links.save(mirror, unconfirmed));
        Operation operation = ours.isList() ? Operation.CREATE_LIST : Operation.CREATE_ITEM;
        RemoteListClient.Response response;
        try {
            response = client.call(mirror, operation.toCall(remoteList, "").withBody(toBody(ours)));
        } catch (RemoteListException e) {
            if (e.hadNoEffect()) {
                mirrors.withLease(mirror, () -> links.remove(mirror, unconfirmed));
            }
            throw e;
        }
        return recordResponse(mirror, unconfirmed, response);
    }

    private @Nullable String update(LeasedMirror mirror, MirrorEntryMapping link, ListEntryContent ours) {
        mirrors.withLease(mirror, () -> links.save(mirror, link.withSentContent(ours)));
        ListApiCall call = toCall(link, Operation.UPDATE_LIST, Operation.UPDATE_ITEM)
                .withBody(toBody(ours).put("version", link.remoteVersion()));
        try {
            return recordResponse(mirror, link, client.call(mirror, call));
        } catch (RemoteListException e) {
            mirrors.withLease(mirror, () -> {
                if (e.hadNoEffect()) {
                    links.save(mirror, link);
                } else {
                    scheduleRead(mirror, link);
                }
            });
            throw e;
        }
    }

    /**
     * The API does not check the version when it deletes an item. So the item is read first, and any remote edit that
     * the deletion discards is reported as a conflict.
     */
    private @Nullable String deleteItem(LeasedMirror mirror, MirrorEntryMapping link) {
        reader.refreshItem(mirror, link);
        return links.findById(mirror, link.id()).isEmpty() ? null : delete(mirror, link);
    }

    private @Nullable String delete(LeasedMirror mirror, MirrorEntryMapping link) {
        RemoteListClient.Response response =
                client.call(mirror, toCall(link, Operation.DELETE_LIST, Operation.DELETE_ITEM));
        if (response.isRejected() && !response.isNotFound()) {
            return response.errorType();
        }
        mirrors.withLease(mirror, () -> links.remove(mirror, link));
        return null;
    }

    /** After a rejection the entry is read again. If the remote had changed or deleted it, our change is then retried. */
    private @Nullable String recordResponse(
            LeasedMirror mirror, MirrorEntryMapping link, RemoteListClient.Response response) {
        if (!response.isRejected()) {
            RemoteListEntry remote =
                    RemoteListEntry.parse(response.body(), link.agreed().isList() ? null : link.remoteList());
            mirrors.withLease(mirror, () -> links.save(mirror, link.withRemoteState(remote)));
            return null;
        }
        mirrors.withLease(mirror, () -> {
            if (link.remoteId() == null) {
                links.remove(mirror, link);
            } else {
                links.save(mirror, link);
            }
            scheduleRead(mirror, link);
        });
        return response.isNotFound() || "VersionConflict".equals(response.errorType()) ? null : response.errorType();
    }

    private void scheduleRead(LeasedMirror mirror, MirrorEntryMapping link) {
        if (link.remoteId() == null || link.agreed().isList()) {
            pendingReads.addLists(mirror.pk());
        } else {
            pendingReads.addItem(mirror.pk(), link.remoteList(), link.remoteId());
        }
    }

    private static ListApiCall toCall(MirrorEntryMapping link, Operation forList, Operation forItem) {
        return link.agreed().isList()
                ? forList.toCall(requireNonNull(link.remoteId()), "")
                : forItem.toCall(link.remoteList(), requireNonNull(link.remoteId()));
    }

    private static ObjectNode toBody(ListEntryContent content) {
        return JsonNodeFactory.instance
                .objectNode()
                .put(content.textField(), content.text())
                .put(content.doneField(), content.stateName());
    }
}
