package io.antiphon.lists.mirror;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.antiphon.listsapi.HouseholdListEditor;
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
 * Merges what was read from the remote into our lists, within one transaction.
 *
 * <p>If only one side has changed a field, that side's value wins. If both sides have changed it, our value stays,
 * because it arrived here first, and the remote's value is reported as a conflict.
 */
record RemoteChangeMerger(
        LeasedMirror mirror,
        HouseholdListEditor household,
        MirrorEntryMappingRepository mappings,
        MirrorConflictRepository reports) {

    /**
     * Merges an entry that both sides know. Its mapping then holds the remote's state, and any difference is sent
     * later.
     */
    void mergeExisting(MirrorEntryMapping mapping, RemoteListEntry remote) {
        ListEntryContent agreed = mapping.agreed();
        ListEntryContent theirs = remote.content();
        ListEntry entry = household.findLive(mapping.id()).orElse(null);
        // A value that we sent is not a change by the remote, even if the response to our update was lost.
        ListEntryContent sent = requireNonNullElse(mapping.sent(), agreed);
        boolean textChanged = !List.of(agreed.text(), sent.text()).contains(theirs.text());
        boolean doneChanged = theirs.done() != agreed.done() && theirs.done() != sent.done();

        ObjectNode lost = JsonNodeFactory.instance.objectNode();
        if (textChanged
                && (entry == null
                        || !List.of(agreed.text(), theirs.text())
                                .contains(entry.content().text()))) {
            lost.put(theirs.textField(), theirs.text());
        }
        if (doneChanged && entry == null) {
            lost.put(theirs.doneField(), theirs.stateName());
        }
        reports.addConflict(mirror, mapping.id(), theirs, lost);

        if (entry != null) {
            ListEntryContent ours = entry.content();
            String text = textChanged && lost.isEmpty() ? theirs.text() : ours.text();
            boolean done = doneChanged ? theirs.done() : ours.done();
            household.overwrite(entry, new ListEntryContent(ours.listId(), text, done), LeasedMirror.AUTHOR);
        }
        mappings.save(mirror, mapping.withRemoteState(remote));
    }

    /** Deletes our entry too. If we have changed the entry since, it stays and is created at the remote again. */
    void mergeDeleted(MirrorEntryMapping mapping) {
        ListEntry ours = household.findLive(mapping.id()).orElse(null);
        boolean changedHere = ours != null && hasUnsentChange(ours, mapping);
        if (mapping.agreed().isList()) {
            // The remote has deleted the list's items too. This affects each item that we keep, either because we have
            // changed the list or because we have moved the item to another list.
            for (MirrorEntryMapping item : mappings.findInRemoteList(mirror, requireNonNull(mapping.remoteId()))) {
                if (item.remoteId() != null && (changedHere || wasMovedOut(item, mapping))) {
                    mergeDeleted(item);
                }
            }
        }
        if (changedHere) {
            reports.addConflict(
                    mirror,
                    mapping.id(),
                    mapping.agreed(),
                    JsonNodeFactory.instance.objectNode().put("deleted", true));
        } else if (ours != null) {
            household.markDeleted(ours, LeasedMirror.AUTHOR);
        }
        mappings.remove(mirror, mapping);
    }

    /**
     * Merges a known or new item of a list that has a mapping.
     *
     * @param newestFirst whether the item comes from a page, which lists the newest item first
     */
    void mergeItem(MirrorEntryMapping list, RemoteListEntry remote, boolean newestFirst) {
        String remoteList = requireNonNull(list.remoteId());
        Optional<MirrorEntryMapping> mapping = mappings.findByRemoteId(mirror, remoteList, remote.id())
                .or(() -> findUnconfirmedMapping(remoteList, remote));
        if (mapping.isPresent()) {
            mergeExisting(mapping.get(), remote);
        } else if (household.findLive(list.id()).isPresent()) {
            createLocalEntry(remote, list.id(), remoteList, newestFirst);
        } else {
            // We have deleted the list, so the new item loses. The mapping prevents a second report of this conflict.
            ObjectNode lost = JsonNodeFactory.instance
                    .objectNode()
                    .put("listId", list.id())
                    .put("value", remote.content().text());
            reports.addConflict(mirror, null, remote.content(), lost);
            mappings.save(
                    mirror,
                    new MirrorEntryMapping(
                            UUID.randomUUID().toString(),
                            remote.content().withListId(list.id()),
                            remoteList,
                            remote.id(),
                            remote.version()));
        }
    }

    /** Maps a remote list that has no mapping yet to the matching list of ours, or else creates the list here. */
    void mergeNewList(RemoteListEntry remote) {
        // The two sides may name a default list differently, and neither can rename it, so its name is not compared.
        boolean isDefault = DefaultList.fromListId(remote.id()).isPresent();
        MirrorEntryMapping mapping = findUnconfirmedMapping("", remote)
                .or(() -> findMatchingList(remote)
                        .map(ours ->
                                new MirrorEntryMapping(ours.id(), ours.content(), "", remote.id(), remote.version())))
                .orElse(null);
        if (mapping == null) {
            createLocalEntry(remote, null, "", false);
        } else {
            mappings.save(mirror, isDefault ? mapping : mapping.withRemoteState(remote));
        }
    }

    private Optional<ListEntry> findMatchingList(RemoteListEntry remote) {
        return household.store().lists().stream()
                .filter(ours -> mappings.findById(mirror, ours.id()).isEmpty() && isSameList(ours, remote))
                .findFirst();
    }

    /** Two lists match if they are the same default list, or custom lists with the same name and state. */
    private static boolean isSameList(ListEntry ours, RemoteListEntry remote) {
        Optional<DefaultList> ourDefault = DefaultList.fromListId(ours.id());
        Optional<DefaultList> theirDefault = DefaultList.fromListId(remote.id());
        if (ourDefault.isPresent() || theirDefault.isPresent()) {
            return ourDefault.equals(theirDefault);
        }
        return ours.content().done() == remote.content().done()
                && ours.content().text().equalsIgnoreCase(remote.content().text());
    }

    private boolean hasUnsentChange(ListEntry ours, MirrorEntryMapping mapping) {
        return ours.content().isList()
                ? mappings.hasUnsent(mirror, ours.id())
                : !ours.content().equals(mapping.agreed());
    }

    private boolean wasMovedOut(MirrorEntryMapping item, MirrorEntryMapping list) {
        ListEntry ours = household.findLive(item.id()).orElse(null);
        return ours != null && !list.id().equals(ours.content().listId());
    }

    /** Finds an entry with the same text that we asked the remote to create, without getting the response. */
    private Optional<MirrorEntryMapping> findUnconfirmedMapping(String remoteList, RemoteListEntry remote) {
        return mappings.findUnconfirmed(mirror).stream()
                .filter(mapping -> mapping.remoteList().equals(remoteList)
                        && mapping.agreed().text().equals(remote.content().text()))
                .findFirst();
    }

    private void createLocalEntry(
            RemoteListEntry remote, @Nullable String listId, String remoteList, boolean newestFirst) {
        Instant created = remote.created();
        if (created == null || !created.isAfter(Instant.EPOCH) || !created.isBefore(household.now())) {
            created = household.now();
        }
        ListEntry entry = household.insert(
                UUID.randomUUID().toString(),
                remote.content().withListId(listId),
                created,
                newestFirst,
                LeasedMirror.AUTHOR);
        mappings.save(
                mirror, new MirrorEntryMapping(entry.id(), entry.content(), remoteList, remote.id(), remote.version()));
    }
}
