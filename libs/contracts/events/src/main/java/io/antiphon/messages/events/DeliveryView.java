package io.antiphon.messages.events;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * One thing that is to reach a skill, a webhook or a channel.
 *
 * @param receiver the webhook's id, the channel's name or the skill's id
 * @param type what is delivered, such as {@code Messaging.MessageReceived}
 */
public record DeliveryView(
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

    /** The error is null if it succeeded. */
    public record Try(Instant time, @Nullable String error) {}
}
