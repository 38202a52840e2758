package io.antiphon.testkit;

import io.antiphon.sdk.Inbox;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

final class TestInbox implements Inbox {

    private final List<Item> items = new ArrayList<>();

    void add(String text, Instant time) {
        String id = String.valueOf(items.size() + 1);
        items.addFirst(new Item(id, "NOTIFICATION", text, id, time, false));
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
