package io.antiphon.lists.mirror;

import io.antiphon.listing.Content;
import org.jspecify.annotations.Nullable;

/**
 * One of our lists or items, and the remote's that stands for it.
 *
 * @param agreed what both had when they last agreed, under our own list's id
 * @param remoteList empty for a list
 * @param remoteId null while it is not known whether the remote has created it
 * @param sent an update of ours whose answer has not come
 */
record Link(
        String id,
        Content agreed,
        String remoteList,
        @Nullable String remoteId,
        long remoteVersion,
        @Nullable Content sent) {
    Link(String id, Content agreed, String remoteList, @Nullable String remoteId, long remoteVersion) {
        this(id, agreed, remoteList, remoteId, remoteVersion, null);
    }

    Link sending(Content ours) {
        return new Link(id, agreed, remoteList, remoteId, remoteVersion, ours);
    }

    Link at(Copy copy) {
        return new Link(id, copy.content().in(agreed.listId()), remoteList, copy.id(), copy.version());
    }
}
