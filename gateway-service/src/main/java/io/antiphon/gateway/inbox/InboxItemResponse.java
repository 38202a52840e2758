package io.antiphon.gateway.inbox;

import io.antiphon.messages.events.InboxItem;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;

/** An inbox item in an API response. */
@Schema(name = "ItemView")
public record InboxItemResponse(
        String id, InboxItem.Type type, String text, String sourceId, Instant time, boolean read, Instant expiresAt) {

    public static InboxItemResponse of(InboxItem item) {
        return new InboxItemResponse(
                item.id(), item.type(), item.text(), item.sourceId(), item.time(), item.read(), item.expiresAt());
    }
}
