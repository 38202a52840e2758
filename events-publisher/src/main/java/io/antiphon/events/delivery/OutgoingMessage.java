package io.antiphon.events.delivery;

import io.antiphon.messages.SkillRef;
import io.antiphon.messages.events.DeliveryDetails;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * A message for a skill, a webhook or a channel.
 *
 * @param skill the skill that it is about. For a message about a household, the skill's id is empty and {@code userId}
 *     holds the household's id
 * @param userId the user that it is about, if any. Erasing the user also erases the message
 * @param receiver the webhook's id, the channel's name or the skill's id
 * @param expiresAt when the attempts stop, or null for the default
 */
public record OutgoingMessage(
        SkillRef skill,
        @Nullable String userId,
        DeliveryDetails.Kind kind,
        String receiver,
        String type,
        JsonNode payload,
        @Nullable Instant expiresAt) {

    /** Names the queue of the receiver. A webhook has one queue for all the skills of its partner. */
    String queueName() {
        return kind + " " + (kind == DeliveryDetails.Kind.WEBHOOK ? skill.partnerId() : skill.path()) + " " + receiver;
    }
}
