package io.antiphon.dialog.backend;

import io.antiphon.dialog.inspection.TurnRecorder;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.events.MarkInboxItemsRead;
import io.antiphon.messages.events.ReadInbox;
import io.antiphon.messaging.RequestSender;
import io.antiphon.sdk.Inbox;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Sends the inbox calls of a Java or YAML skill to events-publisher. */
record InboxServiceClient(UserRef user, RequestSender requests, Supplier<Duration> timeLeft, TurnRecorder recorder)
        implements Inbox {

    private static final int MAX_ITEMS = 100;

    @Override
    public List<Item> items() {
        return recorder
                .recordServiceCall(
                        "GET",
                        "/v1/inbox",
                        null,
                        () -> requests.send(new ReadInbox(user, null, true, false, MAX_ITEMS), timeLeft.get()))
                .items()
                .stream()
                .map(item ->
                        new Item(item.id(), item.type().name(), item.text(), item.sourceId(), item.time(), item.read()))
                .toList();
    }

    @Override
    public void markRead(List<Item> items) {
        List<String> ids = items.stream().map(Item::id).toList();
        recorder.recordServiceCall(
                "POST",
                "/v1/inbox/read",
                Map.of("ids", ids),
                () -> requests.send(new MarkInboxItemsRead(user, ids), timeLeft.get()));
    }
}
