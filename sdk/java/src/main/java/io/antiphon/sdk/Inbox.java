package io.antiphon.sdk;

import java.time.Instant;
import java.util.List;

/**
 * The notifications, timers and reminders from this skill that reached the user outside a conversation. Skills call
 * this interface and do not implement it.
 *
 * <pre>{@code
 * List<Inbox.Item> news = context.inbox().unread();
 * context.inbox().markRead(news);
 * }</pre>
 */
public interface Inbox {

    /**
     * One item in the inbox.
     *
     * @param type {@code NOTIFICATION}, {@code TIMER} or {@code REMINDER}
     * @param sourceId a notification's {@code referenceId}, or an alert's id
     */
    record Item(String id, String type, String text, String sourceId, Instant time, boolean read) {}

    /** Returns the newest 100 items, newest first. */
    List<Item> items();

    default List<Item> unread() {
        return items().stream().filter(item -> !item.read()).toList();
    }

    /** Marks the items as read. The change takes effect immediately, even if the turn fails later. */
    void markRead(List<Item> items);
}
