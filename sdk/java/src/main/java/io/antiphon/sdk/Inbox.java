package io.antiphon.sdk;

import java.time.Instant;
import java.util.List;

/**
 * What has reached the user from this skill while they were not talking. Skills call it and do not implement it.
 *
 * <pre>{@code
 * List<Inbox.Item> news = context.inbox().unread();
 * context.inbox().markRead(news);
 * }</pre>
 */
public interface Inbox {

    /**
     * One of them.
     *
     * @param type {@code NOTIFICATION}, {@code TIMER} or {@code REMINDER}
     * @param sourceId a notification's {@code referenceId}, or an alert's id
     */
    record Item(String id, String type, String text, String sourceId, Instant time, boolean read) {}

    /** The newest hundred, the newest first. */
    List<Item> items();

    default List<Item> unread() {
        return items().stream().filter(item -> !item.read()).toList();
    }

    /** It holds at once, even if the turn then fails. */
    void markRead(List<Item> items);
}
