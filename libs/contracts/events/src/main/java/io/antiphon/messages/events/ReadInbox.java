package io.antiphon.messages.events;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.UserRef;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The items that lie beyond a position, in one direction.
 *
 * @param from null to start at the newest or the oldest
 * @param notPushedOn a channel whose pushed items are left out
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
