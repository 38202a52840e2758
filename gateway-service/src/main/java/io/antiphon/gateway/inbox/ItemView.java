package io.antiphon.gateway.inbox;

import io.antiphon.messages.events.InboxItem;
import java.time.Instant;

/** An item of an inbox, as callers get it. */
public record ItemView(
        String id, InboxItem.Type type, String text, String sourceId, Instant time, boolean read, Instant expiresAt) {

    public static ItemView of(InboxItem item) {
        return new ItemView(
                item.id(), item.type(), item.text(), item.sourceId(), item.time(), item.read(), item.expiresAt());
    }
}
