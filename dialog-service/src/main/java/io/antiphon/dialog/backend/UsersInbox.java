package io.antiphon.dialog.backend;

import io.antiphon.messages.UserRef;
import io.antiphon.messages.events.MarkRead;
import io.antiphon.messages.events.ReadInbox;
import io.antiphon.messaging.Requests;
import io.antiphon.sdk.Inbox;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/** A user's inbox, for a skill that runs here. */
record UsersInbox(UserRef user, Requests requests, Supplier<Duration> timeLeft) implements Inbox {

    private static final int MOST = 100;

    @Override
    public List<Item> items() {
        return requests.ask(new ReadInbox(user, null, true, false, MOST), timeLeft.get()).items().stream()
                .map(item ->
                        new Item(item.id(), item.type().name(), item.text(), item.sourceId(), item.time(), item.read()))
                .toList();
    }

    @Override
    public void markRead(List<Item> items) {
        requests.ask(new MarkRead(user, items.stream().map(Item::id).toList()), timeLeft.get());
    }
}
