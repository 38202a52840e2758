package io.antiphon.messages.events;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.UserRef;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Returns a page of a user's inbox.
 *
 * @param from the position after which to continue, or null to start at the newest or the oldest item
 * @param notPushedOn a channel's name, to leave out the items that were already pushed on that channel
 */
@Message(owner = "events", name = "ReadInbox")
public record ReadInbox(
        UserRef user,
        @Nullable Long from,
        boolean newestFirst,
        boolean unreadOnly,
        @Nullable String notPushedOn,
        int limit)
        implements Query<ReadInbox.Page> {

    public ReadInbox(UserRef user, @Nullable Long from, boolean newestFirst, boolean unreadOnly, int limit) {
        this(user, from, newestFirst, unreadOnly, null, limit);
    }

    public record Page(List<InboxItem> items, boolean hasMore) {}

    @Override
    public String key() {
        return user.key();
    }
}
