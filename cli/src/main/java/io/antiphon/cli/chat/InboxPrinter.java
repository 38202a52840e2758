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

/** Shows what reaches the user's inbox from now on. */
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
                    // If the platform is gone, the next turn says so.
                }
                LockSupport.parkNanos(RECONNECT_DELAY.toNanos());
            }
        });
    }

    /** An item that is updated comes again, with its id and another time. */
    private static String deduplicationKey(JsonNode item) {
        return item.path("id").asString() + " " + item.path("time").asString();
    }
}
