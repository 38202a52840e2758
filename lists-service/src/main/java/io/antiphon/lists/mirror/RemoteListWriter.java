package io.antiphon.lists.mirror;

import static java.util.Objects.requireNonNull;

import io.antiphon.listsapi.ListEntry;
import io.antiphon.listsapi.ListEntryContent;
import io.antiphon.messages.lists.ListApiCall;
import io.antiphon.messages.lists.ListApiCall.Operation;
import java.util.Objects;
import java.util.Optional;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Writes our changes to a remote, a step at a time. An entry is come back to until it and its link agree, or the remote refuses it. */
@Component
class RemoteListWriter {
    private final MirrorQueueRepository mirrors;
    private final RemoteListClient remotes;
    private final RemoteListReader remoteListReader;
    private final MirrorLinkRepository links;
    private final PendingReadRepository pendingReadRepository;
    private final MirrorReportRepository reports;

    RemoteListWriter(
            MirrorQueueRepository mirrors,
            RemoteListClient remotes,
            RemoteListReader remoteListReader,
            MirrorLinkRepository links,
            PendingReadRepository pendingReadRepository,
            MirrorReportRepository reports) {
        this.mirrors = mirrors;
        this.remotes = remotes;
        this.remoteListReader = remoteListReader;
        this.links = links;
        this.pendingReadRepository = pendingReadRepository;
        this.reports = reports;
    }

    void sendChange(LeasedMirror mirror, MirrorLinkRepository.UnsentChange unsent) {
        ListEntry entry = unsent.entry();
        // A list's deletion takes all that is in it there, so that is read first, to report what loses.
        if (entry.deleted() && entry.content().isList() && !mirrors.hasReadSince(mirror, unsent.seq())) {
            mirrors.withLease(
                    mirror, () -> pendingReadRepository.add(mirror.pk(), PendingReadRepository.Kind.RECONCILE, "", ""));
            return;
        }
        String refusal;
        try {
            refusal = send(mirror, entry);
        } catch (RemoteListException e) {
            mirrors.markSendFailed(mirror);
            throw e;
        }
        finish(mirror, unsent, refusal);
    }

    private void finish(LeasedMirror mirror, MirrorLinkRepository.UnsentChange unsent, String refusal) {
        ListEntry entry = unsent.entry();
        mirrors.withLease(mirror, () -> {
            if (refusal.isEmpty()) {
                reports.deleteRejection(mirror, entry.id());
            } else {
                reports.addRejection(mirror, entry, refusal);
            }
            mirrors.markSentUpTo(mirror, refusal.isEmpty() ? unsent.seq() - 1 : unsent.seq());
            mirrors.clearFailures(mirror, true);
        });
    }

    /** Gives the remote's refusal, or nothing if the step got somewhere. */
    private String send(LeasedMirror mirror, ListEntry entry) {
        ListEntryContent ours = entry.content();
        MirrorLink link = links.findById(mirror, entry.id()).orElse(null);
        if (link != null && ours.isList()) {
            return entry.deleted() ? delete(mirror, link) : update(mirror, link, ours);
        }
        // The API cannot move an item, so it is deleted there and created anew.
        if (link != null
                && (entry.deleted()
                        || !Objects.equals(ours.listId(), link.agreed().listId()))) {
            return deleteItem(mirror, link);
        }
        if (ours.isList()) {
            return create(mirror, entry.id(), new ListEntryContent(null, ours.text(), false), "");
        }

        MirrorLink list = links.findById(mirror, requireNonNull(ours.listId())).orElse(null);
        if (list == null || list.agreed().done()) {
            Optional<ListEntry> ourList = links.findLiveEntry(mirror, requireNonNull(ours.listId()))
                    .filter(found -> list == null || !found.content().done());
            // The list's own change may stand later in the feed than this one that needs it.
            if (ourList.isPresent()) {
                return send(mirror, ourList.get());
            }
        }
        return list == null
                ? ""
                : link == null
                        ? create(mirror, entry.id(), ours, requireNonNull(list.remoteId()))
                        : update(mirror, link, ours);
    }

    /** The link comes first. If the answer is lost, the next reconciliation finds what was created, and does not take it for the remote's own. */
    private String create(LeasedMirror mirror, String id, ListEntryContent ours, String remoteList) {
        var uncertain = new MirrorLink(id, ours, remoteList, null, 0);
        mirrors.withLease(mirror, () -> links.save(mirror, uncertain));
        RemoteListClient.Response response;
        try {
            response = remotes.call(
                    mirror,
                    (ours.isList() ? Operation.CREATE_LIST : Operation.CREATE_ITEM)
                            .toCall(remoteList, "")
                            .withBody(body(ours)));
        } catch (RemoteListException e) {
            if (e.hadNoEffect()) {
                mirrors.withLease(mirror, () -> links.remove(mirror, uncertain));
            }
            throw e;
        }
        return recordResponse(mirror, uncertain, response);
    }

    private String update(LeasedMirror mirror, MirrorLink link, ListEntryContent ours) {
        mirrors.withLease(mirror, () -> links.save(mirror, link.withSentContent(ours)));
        try {
            return recordResponse(
                    mirror,
                    link,
                    remotes.call(
                            mirror,
                            toCall(link, Operation.UPDATE_LIST, Operation.UPDATE_ITEM)
                                    .withBody(body(ours).put("version", link.remoteVersion()))));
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

    /** The API deletes whatever the version, so the item is read first, to report an edit that loses. */
    private String deleteItem(LeasedMirror mirror, MirrorLink link) {
        remoteListReader.commitMerge(
                mirror,
                remoteListReader.readItem(
                        mirror,
                        links.findByRemoteId(mirror, "", link.remoteList()).orElseThrow(),
                        requireNonNull(link.remoteId())));
        return links.findById(mirror, link.id()).isEmpty() ? "" : delete(mirror, link);
    }

    private String delete(LeasedMirror mirror, MirrorLink link) {
        RemoteListClient.Response response =
                remotes.call(mirror, toCall(link, Operation.DELETE_LIST, Operation.DELETE_ITEM));
        if (!response.errorType().isEmpty() && !response.isNotFound()) {
            return response.errorType();
        }
        mirrors.withLease(mirror, () -> links.remove(mirror, link));
        return "";
    }

    /** Where the remote has moved on, it is read before this is tried again. */
    private String recordResponse(LeasedMirror mirror, MirrorLink link, RemoteListClient.Response response) {
        if (response.errorType().isEmpty()) {
            RemoteListEntry remoteListEntry =
                    RemoteListEntry.parse(response.body(), link.agreed().isList() ? null : link.remoteList());
            mirrors.withLease(mirror, () -> links.save(mirror, link.withRemoteState(remoteListEntry)));
            return "";
        }
        mirrors.withLease(mirror, () -> {
            if (link.remoteId() == null) {
                links.remove(mirror, link);
            } else {
                links.save(mirror, link);
            }
            scheduleRead(mirror, link);
        });
        return response.isNotFound() || response.errorType().equals("VersionConflict") ? "" : response.errorType();
    }

    private void scheduleRead(LeasedMirror mirror, MirrorLink link) {
        if (link.remoteId() == null || link.agreed().isList()) {
            pendingReadRepository.add(mirror.pk(), PendingReadRepository.Kind.LISTS, "", "");
        } else {
            pendingReadRepository.add(mirror.pk(), PendingReadRepository.Kind.ITEM, link.remoteList(), link.remoteId());
        }
    }

    private static ListApiCall toCall(MirrorLink link, Operation ofAList, Operation ofAnItem) {
        return link.agreed().isList()
                ? ofAList.toCall(requireNonNull(link.remoteId()), "")
                : ofAnItem.toCall(link.remoteList(), requireNonNull(link.remoteId()));
    }

    private static ObjectNode body(ListEntryContent content) {
        return JsonNodeFactory.instance
                .objectNode()
                .put(content.textField(), content.text())
                .put(content.doneField(), content.stateName());
    }
}
