package io.antiphon.messages.events;

import java.time.Instant;

/**
 * A notification, timer or reminder that reached a user outside a conversation.
 *
 * @param position rises within one inbox whenever an item is added or updated
 * @param sourceId a notification's {@code referenceId}, or an alert's id
 */
public record InboxItem(
        String id,
        long position,
        Type type,
        String text,
        String sourceId,
        Instant time,
        boolean read,
        Instant expiresAt) {

    public enum Type {
        TIMER,
        REMINDER,
        NOTIFICATION
    }
}
