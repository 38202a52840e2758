package io.antiphon.cli.chat;

import io.antiphon.cli.client.UserApiClient;
import io.antiphon.cli.folder.CommandException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Prints each new item in the user's inbox, such as a timer that rings, while the chat is open. */
record InboxPrinter(UserApiClient user, ChatScreen screen) {
    private static final Duration RECONNECT_DELAY = Duration.ofSeconds(2);

    void startInBackground() {
        user.updateSettings(Map.of());
        var seen = new HashSet<>(user.export()
                .path("inbox")
                .valueStream()
                .map(InboxPrinter::deduplicationKey)
                .toList());
        Thread.ofVirtual().name("alerts").start(() -> {
            while (true) {
                try (Stream<JsonNode> items = user.streamInbox()) {
                    items.filter(item -> seen.add(deduplicationKey(item)))
                            .forEach(item -> screen.show(
                                    Map.of("inbox", item),
                                    "* %s: %s"
                                            .formatted(
                                                    item.path("type").asString().toLowerCase(Locale.ROOT),
                                                    item.path("text").asString())));
                } catch (CommandException | UncheckedIOException broken) {
                    // The loop reconnects. If the platform has stopped, the next turn reports the error.
                }
                LockSupport.parkNanos(RECONNECT_DELAY.toNanos());
            }
        });
    }

    /** An updated item is sent again with the same id and a new time, so the key includes both. */
    private static String deduplicationKey(JsonNode item) {
        return item.path("id").asString() + " " + item.path("time").asString();
    }
}
