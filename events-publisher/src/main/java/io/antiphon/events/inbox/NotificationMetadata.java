package io.antiphon.events.inbox;

import io.antiphon.messages.events.InboxItem;
import java.time.Instant;

/**
 * Everything about a notification except its recipient and its text.
 *
 * @param key identifies the notification in an inbox. A later version replaces the item, and an equal or earlier
 *     version is ignored
 * @param time the time that the inbox item shows
 */
public record NotificationMetadata(
        InboxItem.Type type, String sourceId, String key, Instant version, Instant time, Instant expiresAt) {}
