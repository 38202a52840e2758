package io.antiphon.lists.mirror;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.antiphon.listsapi.HouseholdLists;
import io.antiphon.listsapi.ListEntry;
import io.antiphon.listsapi.ListEntryContent;
import io.antiphon.messages.lists.DefaultList;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Merges what the remote has with what we have, inside one commit. A field that only one side has changed takes that
 * side's value. If both have, ours got here first, so it stays and the remote's is reported.
 */
record RemoteChangeMerger(
        LeasedMirror mirror, HouseholdLists household, MirrorLinkRepository links, MirrorReportRepository reports) {
    /** Gives the link, which then says what the remote has. Whatever of ours differs from it is still to be sent. */
    MirrorLink mergeExisting(MirrorLink link, RemoteListEntry remoteListEntry) {
        ListEntryContent agreed = link.agreed();
        ListEntryContent theirs = remoteListEntry.content();
        ListEntry entry = household.findLive(link.id()).orElse(null);
        // What we wrote there ourselves is no news, even if we never heard that it arrived.
        ListEntryContent sent = requireNonNullElse(link.sent(), agreed);
        boolean newText = !List.of(agreed.text(), sent.text()).contains(theirs.text());
        boolean newDone = theirs.done() != agreed.done() && theirs.done() != sent.done();
        ObjectNode lost = JsonNodeFactory.instance.objectNode();
        if (newText
                && (entry == null
                        || !List.of(agreed.text(), theirs.text())
                                .contains(entry.content().text()))) {
            lost.put(theirs.textField(), theirs.text());
        }
        if (newDone && entry == null) {
            lost.put(theirs.doneField(), theirs.stateName());
        }
        reports.addConflict(mirror, link.id(), theirs, lost);
        if (entry != null) {
            ListEntryContent ours = entry.content();
            household.overwrite(
                    entry,
                    new ListEntryContent(
                            ours.listId(),
                            (newText && lost.isEmpty() ? theirs : ours).text(),
                            (newDone ? theirs : ours).done()),
                    LeasedMirror.AUTHOR);
        }
        links.save(mirror, link.withRemoteState(remoteListEntry));
        return link.withRemoteState(remoteListEntry);
    }

    /** What we have changed since stays, and is created there again. */
    void mergeDeleted(MirrorLink link) {
        Optional<ListEntry> ours = household.findLive(link.id());
        boolean changed = ours.filter(entry -> entry.content().isList()
                        ? links.hasUnsent(mirror, entry.id())
                        : !entry.content().equals(link.agreed()))
                .isPresent();
        if (link.agreed().isList()) {
            // Those that we have moved out of it need this as much as those in a list that stays.
            links.findInRemoteList(mirror, requireNonNull(link.remoteId())).stream()
                    .filter(item -> item.remoteId() != null)
                    .filter(item -> changed
                            || household
                                    .findLive(item.id())
                                    .filter(entry ->
                                            !link.id().equals(entry.content().listId()))
                                    .isPresent())
                    .forEach(this::mergeDeleted);
        }
        if (changed) {
            reports.addConflict(
                    mirror,
                    link.id(),
                    link.agreed(),
                    JsonNodeFactory.instance.objectNode().put("deleted", true));
        } else {
            ours.ifPresent(entry -> household.markDeleted(entry, LeasedMirror.AUTHOR));
        }
        links.remove(mirror, link);
    }

    /** Of an item that may or may not be known to us, in a list that is. */
    void mergeItem(MirrorLink list, RemoteListEntry remoteListEntry, boolean newestFirst) {
        String remoteList = requireNonNull(list.remoteId());
        links.findByRemoteId(mirror, remoteList, remoteListEntry.id())
                .or(() -> findUnconfirmedLink(remoteList, remoteListEntry))
                .ifPresentOrElse(link -> mergeExisting(link, remoteListEntry), () -> {
                    if (household.findLive(list.id()).isEmpty()) {
                        reports.addConflict(
                                mirror,
                                null,
                                remoteListEntry.content(),
                                JsonNodeFactory.instance
                                        .objectNode()
                                        .put("listId", list.id())
                                        .put("value", remoteListEntry.content().text()));
                        links.save(
                                mirror,
                                new MirrorLink(
                                        UUID.randomUUID().toString(),
                                        remoteListEntry.content().withListId(list.id()),
                                        remoteList,
                                        remoteListEntry.id(),
                                        remoteListEntry.version()));
                    } else {
                        createLocalEntry(remoteListEntry, list.id(), remoteList, newestFirst);
                    }
                });
    }

    /** Of a list that we have no link for. One of ours is the same if it is the same default list, or active with that name. */
    void mergeNewList(RemoteListEntry remoteListEntry) {
        Optional<DefaultList> kind = DefaultList.fromListId(remoteListEntry.id());
        findUnconfirmedLink("", remoteListEntry)
                .or(() -> household.store().lists().stream()
                        .filter(ours -> links.findById(mirror, ours.id()).isEmpty())
                        .filter(ours -> kind.isPresent()
                                ? kind.equals(DefaultList.fromListId(ours.id()))
                                : DefaultList.fromListId(ours.id()).isEmpty()
                                        && ours.content().done()
                                                == remoteListEntry.content().done()
                                        && ours.content()
                                                .text()
                                                .equalsIgnoreCase(remoteListEntry
                                                        .content()
                                                        .text()))
                        .findFirst()
                        .map(ours -> new MirrorLink(
                                ours.id(),
                                kind.isPresent() ? ours.content() : remoteListEntry.content(),
                                "",
                                remoteListEntry.id(),
                                remoteListEntry.version())))
                .ifPresentOrElse(
                        link -> links.save(mirror, kind.isPresent() ? link : link.withRemoteState(remoteListEntry)),
                        () -> createLocalEntry(remoteListEntry, null, "", false));
    }

    /** One that we sent without hearing the answer. */
    private Optional<MirrorLink> findUnconfirmedLink(String remoteList, RemoteListEntry remoteListEntry) {
        return links.findUnconfirmed(mirror).stream()
                .filter(link -> link.remoteList().equals(remoteList)
                        && link.agreed().text().equals(remoteListEntry.content().text()))
                .findFirst();
    }

    private void createLocalEntry(
            RemoteListEntry remoteListEntry, @Nullable String listId, String remoteList, boolean newestFirst) {
        ListEntry entry = household.insert(
                UUID.randomUUID().toString(),
                remoteListEntry.content().withListId(listId),
                Optional.ofNullable(remoteListEntry.created())
                        .filter(time -> time.isAfter(Instant.EPOCH) && time.isBefore(household.now()))
                        .orElse(household.now()),
                newestFirst,
                LeasedMirror.AUTHOR);
        links.save(
                mirror,
                new MirrorLink(
                        entry.id(), entry.content(), remoteList, remoteListEntry.id(), remoteListEntry.version()));
    }
}
