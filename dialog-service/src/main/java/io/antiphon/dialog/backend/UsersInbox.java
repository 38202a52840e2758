package io.antiphon.dialog.backend;

import io.antiphon.dialog.inspection.Witness;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.events.MarkRead;
import io.antiphon.messages.events.ReadInbox;
import io.antiphon.messaging.Requests;
import io.antiphon.sdk.Inbox;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A user's inbox, for a skill that runs here. */
record UsersInbox(UserRef user, Requests requests, Supplier<Duration> timeLeft, Witness witness) implements Inbox {

    private static final int MOST = 100;

    @Override
    public List<Item> items() {
        return witness
                .serviceCall(
                        "GET",
                        "/v1/inbox",
                        null,
                        () -> requests.ask(new ReadInbox(user, null, true, false, MOST), timeLeft.get()))
                .items()
                .stream()
                .map(item ->
                        new Item(item.id(), item.type().name(), item.text(), item.sourceId(), item.time(), item.read()))
                .toList();
    }

    @Override
    public void markRead(List<Item> items) {
        List<String> ids = items.stream().map(Item::id).toList();
        witness.serviceCall(
                "POST",
                "/v1/inbox/read",
                Map.of("ids", ids),
                () -> requests.ask(new MarkRead(user, ids), timeLeft.get()));
    }
}
