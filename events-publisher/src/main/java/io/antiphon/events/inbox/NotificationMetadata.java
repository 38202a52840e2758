package io.antiphon.events.inbox;

import io.antiphon.messages.events.InboxItem;
import java.time.Instant;

/**
 * Something to tell a user, less its words.
 *
 * @param key an item with the same key gives way to a later version, and keeps an equal or earlier one out
 * @param time the item's
 */
public record NotificationMetadata(
        InboxItem.Type type, String sourceId, String key, Instant version, Instant time, Instant expiresAt) {}
