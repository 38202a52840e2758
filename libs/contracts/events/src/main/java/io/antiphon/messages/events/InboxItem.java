package io.antiphon.messages.events;

import java.time.Instant;

/**
 * Something that reached a user while they were not talking.
 *
 * @param position rises within one inbox with each new item, and with each update of one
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
