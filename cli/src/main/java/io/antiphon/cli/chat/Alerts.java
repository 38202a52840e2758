package io.antiphon.cli.chat;

import io.antiphon.cli.client.UserClient;
import io.antiphon.cli.folder.UserException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Shows what reaches the user's inbox from now on. */
record Alerts(UserClient user, Screen screen) {
    private static final Duration BEFORE_CONNECTING_AGAIN = Duration.ofSeconds(2);

    void follow() {
        user.set(Map.of());
        var seen = new HashSet<>(
                user.export().path("inbox").valueStream().map(Alerts::identity).toList());
        Thread.ofVirtual().name("alerts").start(() -> {
            while (true) {
                try (Stream<JsonNode> items = user.followInbox()) {
                    items.filter(item -> seen.add(identity(item)))
                            .forEach(item -> screen.show(
                                    Map.of("inbox", item),
                                    "* %s: %s"
                                            .formatted(
                                                    item.path("type").asString().toLowerCase(Locale.ROOT),
                                                    item.path("text").asString())));
                } catch (UserException | UncheckedIOException broken) {
                    // If the platform is gone, the next turn says so.
                }
                LockSupport.parkNanos(BEFORE_CONNECTING_AGAIN.toNanos());
            }
        });
    }

    /** An item that is updated comes again, with its id and another time. */
    private static String identity(JsonNode item) {
        return item.path("id").asString() + " " + item.path("time").asString();
    }
}
