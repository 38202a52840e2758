package io.antiphon.lists.mirror;

import io.antiphon.listsapi.ListEntryContent;
import org.jspecify.annotations.Nullable;

/**
 * Connects one of our lists or items with its counterpart at the remote.
 *
 * @param id our own id
 * @param agreed the content that both sides had when they last agreed. The list id in this content is our own id, not
 *     the remote's
 * @param remoteList the remote's id of an item's list, or empty for a list
 * @param remoteId null while the mapping is unconfirmed, which means that we do not know whether the remote has created
 *     the entry
 * @param sent the content of an update that we have sent without getting the response
 */
record MirrorEntryMapping(
        String id,
        ListEntryContent agreed,
        String remoteList,
        @Nullable String remoteId,
        long remoteVersion,
        @Nullable ListEntryContent sent) {
    MirrorEntryMapping(
            String id, ListEntryContent agreed, String remoteList, @Nullable String remoteId, long remoteVersion) {
        this(id, agreed, remoteList, remoteId, remoteVersion, null);
    }

    MirrorEntryMapping withSentContent(ListEntryContent ours) {
        return new MirrorEntryMapping(id, agreed, remoteList, remoteId, remoteVersion, ours);
    }

    MirrorEntryMapping withRemoteState(RemoteListEntry remote) {
        return new MirrorEntryMapping(
                id, remote.content().withListId(agreed.listId()), remoteList, remote.id(), remote.version());
    }
}
