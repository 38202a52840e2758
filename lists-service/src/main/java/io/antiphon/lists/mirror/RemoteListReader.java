package io.antiphon.lists.mirror;

import static java.util.Objects.requireNonNull;

import io.antiphon.lists.household.HouseholdRepository;
import io.antiphon.messages.lists.DefaultList;
import io.antiphon.messages.lists.ListApiCall;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

/** Reads from a remote. */
@Component
class RemoteListReader {
    private final MirrorQueueRepository mirrors;
    private final RemoteListClient remotes;
    private final MirrorLinkRepository links;
    private final PendingReadRepository pendingReadRepository;
    private final MirrorReportRepository reports;
    private final HouseholdRepository households;

    RemoteListReader(
            MirrorQueueRepository mirrors,
            RemoteListClient remotes,
            MirrorLinkRepository links,
            PendingReadRepository pendingReadRepository,
            MirrorReportRepository reports,
            HouseholdRepository households) {
        this.mirrors = mirrors;
        this.remotes = remotes;
        this.links = links;
        this.pendingReadRepository = pendingReadRepository;
        this.reports = reports;
        this.households = households;
    }

    void perform(LeasedMirror mirror, PendingReadRepository.PendingRead pendingRead) {
        Consumer<RemoteChangeMerger> merge = switch (pendingRead.kind()) {
            case RECONCILE, LISTS -> readLists(mirror, pendingRead.kind() == PendingReadRepository.Kind.RECONCILE);
            // The event of a list that we do not know yet may come after that of its items.
            case ITEM ->
                links.findByRemoteId(mirror, "", pendingRead.remoteList())
                        .map(list -> readItem(mirror, list, pendingRead.part()))
                        .orElse(remoteChangeMerger ->
                                pendingReadRepository.add(mirror.pk(), PendingReadRepository.Kind.LISTS, "", ""));
            case ACTIVE_PAGE, COMPLETED_PAGE ->
                links.findByRemoteId(mirror, "", pendingRead.remoteList())
                        .map(list -> readPage(mirror, list, pendingRead))
                        .orElse(remoteChangeMerger -> {});
        };
        commitMerge(mirror, merge.andThen(remoteChangeMerger -> pendingReadRepository.finish(pendingRead)));
    }

    void commitMerge(LeasedMirror mirror, Consumer<RemoteChangeMerger> merge) {
        mirrors.changeHousehold(
                mirror, household -> merge.accept(new RemoteChangeMerger(mirror, household, links, reports)));
    }

    /** Asks now, and gives what is to be done with the answer. */
    Consumer<RemoteChangeMerger> readItem(LeasedMirror mirror, MirrorLink list, String remoteId) {
        String remoteList = requireNonNull(list.remoteId());
        RemoteListClient.Response response =
                remotes.call(mirror, ListApiCall.Operation.READ_ITEM.toCall(remoteList, remoteId));
        if (response.isNotFound()) {
            return remoteChangeMerger ->
                    links.findByRemoteId(mirror, remoteList, remoteId).ifPresent(remoteChangeMerger::mergeDeleted);
        }
        RemoteListEntry remoteListEntry = RemoteListEntry.parse(response.requireBody(), remoteList);
        return remoteChangeMerger -> remoteChangeMerger.mergeItem(list, remoteListEntry, false);
    }

    private Consumer<RemoteChangeMerger> readLists(LeasedMirror mirror, boolean withAllItems) {
        Map<String, RemoteListEntry> copies = new LinkedHashMap<>();
        remotes.call(mirror, ListApiCall.Operation.METADATA.toCall("", ""))
                .requireArray("lists")
                .valueStream()
                .map(json -> RemoteListEntry.parse(json, null))
                .forEach(remoteListEntry -> copies.put(remoteListEntry.id(), remoteListEntry));
        List<MirrorLink> known = links.findInRemoteList(mirror, "").stream()
                .filter(link -> link.remoteId() != null)
                .toList();
        if (households.defaultLists(mirror.household()).stream().anyMatch(own -> copies.containsKey(own.id()))) {
            throw new RemoteListException("The remote is this household itself.");
        }
        if (known.stream()
                .anyMatch(link ->
                        DefaultList.fromListId(link.id()).isPresent() && !copies.containsKey(link.remoteId()))) {
            throw new RemoteListException(
                    "The token is now that of another household. Remove the mirror and make a new one if that is meant.");
        }
        return remoteChangeMerger -> {
            if (withAllItems) {
                mirrors.startRound(mirror);
                reports.deleteAllRejections(mirror);
            }
            known.stream()
                    .filter(link -> !copies.containsKey(link.remoteId()))
                    .forEach(remoteChangeMerger::mergeDeleted);
            for (RemoteListEntry remoteListEntry : copies.values()) {
                Optional<MirrorLink> link = links.findByRemoteId(mirror, "", remoteListEntry.id());
                if (link.isEmpty()) {
                    remoteChangeMerger.mergeNewList(remoteListEntry);
                    // It may be the one that the remote would not let us create.
                    mirrors.markSentUpTo(mirror, 0);
                } else if (DefaultList.fromListId(link.get().id()).isEmpty()) {
                    remoteChangeMerger.mergeExisting(link.get(), remoteListEntry);
                }
                if (withAllItems || link.isEmpty()) {
                    pendingReadRepository.add(
                            mirror.pk(), PendingReadRepository.Kind.ACTIVE_PAGE, remoteListEntry.id(), "");
                }
            }
            links.findUnconfirmed(mirror).stream()
                    .filter(link -> link.agreed().isList())
                    .forEach(link -> links.remove(mirror, link));
        };
    }

    private Consumer<RemoteChangeMerger> readPage(
            LeasedMirror mirror, MirrorLink list, PendingReadRepository.PendingRead pendingRead) {
        String remoteList = pendingRead.remoteList();
        boolean completed = pendingRead.kind() == PendingReadRepository.Kind.COMPLETED_PAGE;
        RemoteListClient.Response response = remotes.call(
                mirror,
                ListApiCall.page(remoteList, completed, pendingRead.part().isEmpty() ? null : pendingRead.part()));
        if (response.isNotFound()) {
            return remoteChangeMerger ->
                    pendingReadRepository.add(mirror.pk(), PendingReadRepository.Kind.LISTS, "", "");
        }
        // A token may have expired while we were backing off.
        if (!response.errorType().isEmpty() && !pendingRead.part().isEmpty()) {
            mirrors.withLease(mirror, () -> {
                pendingReadRepository.finish(pendingRead);
                pendingReadRepository.add(mirror.pk(), pendingRead.kind(), remoteList, "");
            });
            throw new RemoteListException("The remote refused its own link to the next page.");
        }
        List<RemoteListEntry> copies = response.requireBody()
                .path("items")
                .valueStream()
                .map(json -> RemoteListEntry.parse(json, remoteList))
                .toList();
        Optional<String> next = ListApiCall.nextToken(response.body());
        if (next.filter(token -> token.equals(pendingRead.part()) || !token.matches("[ -~]{1,2000}"))
                .isPresent()) {
            throw new RemoteListException("The remote's link to the next page cannot be followed.");
        }
        return remoteChangeMerger -> {
            copies.forEach(remoteListEntry -> remoteChangeMerger.mergeItem(list, remoteListEntry, true));
            if (next.isPresent() || !completed) {
                pendingReadRepository.add(
                        mirror.pk(),
                        next.isPresent() ? pendingRead.kind() : PendingReadRepository.Kind.COMPLETED_PAGE,
                        remoteList,
                        next.orElse(""));
            } else {
                scheduleReadsOfUnseenItems(mirror, remoteList);
            }
        };
    }

    /** An item can be missed by changing its status between two pages, so only the remote's own word shows that it has gone. */
    private void scheduleReadsOfUnseenItems(LeasedMirror mirror, String remoteList) {
        for (MirrorLink link : links.findUnseenInRound(mirror, remoteList)) {
            if (link.remoteId() == null) {
                links.remove(mirror, link);
            } else {
                pendingReadRepository.add(mirror.pk(), PendingReadRepository.Kind.ITEM, remoteList, link.remoteId());
            }
        }
    }
}
