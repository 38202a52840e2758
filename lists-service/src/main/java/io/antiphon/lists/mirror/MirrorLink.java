package io.antiphon.lists.mirror;

import io.antiphon.listsapi.ListEntryContent;
import org.jspecify.annotations.Nullable;

/**
 * One of our lists or items, and the remote's that stands for it.
 *
 * @param agreed what both had when they last agreed, under our own list's id
 * @param remoteList empty for a list
 * @param remoteId null while it is not known whether the remote has created it
 * @param sent an update of ours whose answer has not come
 */
record MirrorLink(
        String id,
        ListEntryContent agreed,
        String remoteList,
        @Nullable String remoteId,
        long remoteVersion,
        @Nullable ListEntryContent sent) {
    MirrorLink(String id, ListEntryContent agreed, String remoteList, @Nullable String remoteId, long remoteVersion) {
        this(id, agreed, remoteList, remoteId, remoteVersion, null);
    }

    MirrorLink withSentContent(ListEntryContent ours) {
        return new MirrorLink(id, agreed, remoteList, remoteId, remoteVersion, ours);
    }

    MirrorLink withRemoteState(RemoteListEntry remoteListEntry) {
        return new MirrorLink(
                id,
                remoteListEntry.content().withListId(agreed.listId()),
                remoteList,
                remoteListEntry.id(),
                remoteListEntry.version());
    }
}
