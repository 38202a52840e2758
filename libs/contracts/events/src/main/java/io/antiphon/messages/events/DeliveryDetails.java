package io.antiphon.messages.events;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * One message for a skill, a webhook or a channel, with the attempts to deliver it.
 *
 * @param receiver the webhook's id, the channel's name or the skill's id
 * @param type the type of the message, such as {@code Messaging.MessageReceived}
 */
public record DeliveryDetails(
        String id,
        Kind kind,
        String receiver,
        @Nullable String skillId,
        @Nullable String userId,
        String type,
        JsonNode payload,
        State state,
        Instant createdAt,
        @Nullable Instant nextTryAt,
        List<Try> tries) {

    public enum Kind {
        SKILL,
        WEBHOOK,
        CHANNEL
    }

    public enum State {
        PENDING,
        DELIVERED,
        FAILED
    }

    /** One attempt. The error is null if the attempt succeeded. */
    public record Try(Instant time, @Nullable String error) {}
}
