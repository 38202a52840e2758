package io.antiphon.events.skill;

import io.antiphon.events.delivery.DeliveryQueue;
import io.antiphon.events.delivery.OutgoingMessage;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.SkillEvent;
import io.antiphon.messages.events.DeliveryDetails;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Queues events for delivery to skills. Each method runs in the caller's transaction. */
@Component
public class SkillEventQueue {

    private final DeliveryQueue deliveries;

    SkillEventQueue(DeliveryQueue deliveries) {
        this.deliveries = deliveries;
    }

    /**
     * Queues an event.
     *
     * @param expiresAt when the attempts stop, or null for the default
     * @param causedAt the real time of the event's cause
     */
    public void enqueue(UserRef user, SkillEvent event, @Nullable Instant expiresAt, Instant causedAt) {
        deliveries.enqueue(List.of(toMessage(user, event, expiresAt)), causedAt);
    }

    /** Tells the skill that a user has been erased, without keeping a record of the delivery. */
    public void enqueueSkillDisabled(UserRef user) {
        ObjectNode fields = JsonNodeFactory.instance.objectNode();
        fields.putObject("body").put("userInformationPersistenceStatus", "NOT_PERSISTED");
        deliveries.enqueueWithoutHistory(toMessage(user, new SkillEvent(SkillEvent.DISABLED, fields), null));
    }

    private static OutgoingMessage toMessage(UserRef user, SkillEvent event, @Nullable Instant expiresAt) {
        return new OutgoingMessage(
                user.skill(),
                user.userId(),
                DeliveryDetails.Kind.SKILL,
                user.skill().skillId(),
                event.type(),
                event.fields(),
                expiresAt);
    }
}
