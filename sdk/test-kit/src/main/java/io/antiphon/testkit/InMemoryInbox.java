package io.antiphon.testkit;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.sdk.Inbox;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The inbox of a test user, kept in memory. */
final class InMemoryInbox implements Inbox {

    private final List<Item> items = new ArrayList<>();

    void add(String type, String text, @Nullable String source, Instant time) {
        String id = String.valueOf(items.size() + 1);
        items.addFirst(new Item(id, type, text, requireNonNullElse(source, id), time, false));
    }

    @Override
    public List<Item> items() {
        return List.copyOf(items);
    }

    @Override
    public void markRead(List<Item> read) {
        items.replaceAll(item -> read.contains(item)
                ? new Item(item.id(), item.type(), item.text(), item.sourceId(), item.time(), true)
                : item);
    }
}
