package io.antiphon.events.delivery;

import io.antiphon.messages.SkillRef;
import io.antiphon.messages.events.DeliveryView;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Something to deliver.
 *
 * @param skill with an empty id if it is about a household, whose id then stands for the user's
 * @param userId whom it is about, if anyone. Erasing them erases it
 * @param receiver the webhook's id, the channel's name or the skill's id
 * @param expiresAt null to go on for the usual time
 */
public record OutgoingMessage(
        SkillRef skill,
        @Nullable String userId,
        DeliveryView.Kind kind,
        String receiver,
        String type,
        JsonNode payload,
        @Nullable Instant expiresAt) {

    /** A webhook is one receiver for all its partner's skills. */
    String queueName() {
        return kind + " " + (kind == DeliveryView.Kind.WEBHOOK ? skill.partnerId() : skill.path()) + " " + receiver;
    }
}
