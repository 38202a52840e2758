package io.antiphon.events.skill;

import io.antiphon.events.delivery.DeliveryRepository;
import io.antiphon.events.delivery.OutgoingMessage;
import io.antiphon.events.webhook.WebhookEventQueue;
import io.antiphon.events.webhook.WebhookEventType;
import io.antiphon.messages.Done;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.SkillEvent;
import io.antiphon.messages.dialog.UserChanged;
import io.antiphon.messages.events.DeliveryView;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Sends events to skills, each in the caller's transaction. */
@Component
public class SkillEventQueue {

    private final DeliveryRepository deliveries;
    private final WebhookEventQueue webhooks;

    SkillEventQueue(DeliveryRepository deliveries, WebhookEventQueue webhooks) {
        this.deliveries = deliveries;
        this.webhooks = webhooks;
    }

    public void enqueueSkillDisabled(UserRef user) {
        ObjectNode fields = JsonNodeFactory.instance.objectNode();
        fields.putObject("body").put("userInformationPersistenceStatus", "NOT_PERSISTED");
        deliveries.enqueueWithoutHistory(toMessage(user, new SkillEvent(SkillEvent.DISABLED, fields), null));
    }

    public void enqueue(UserRef user, SkillEvent event, @Nullable Instant expiresAt, Instant causedAt) {
        deliveries.enqueue(List.of(toMessage(user, event, expiresAt)), causedAt);
    }

    @Handles
    void onUserChanged(UserChanged fact, UnitOfWork work) {
        UserRef user = fact.user();
        work.inTransaction(() -> {
            fact.forSkill().forEach(event -> enqueue(user, event, null, work.sentAt()));
            if (fact.permissions() != null) {
                webhooks.enqueue(
                        WebhookEventType.USER_PERMISSIONS_CHANGED,
                        user.skill(),
                        user.userId(),
                        Map.of("permissions", fact.permissions()),
                        work.sentAt());
            }
            if (fact.accountLinked()) {
                webhooks.enqueue(
                        WebhookEventType.USER_ACCOUNT_LINKED, user.skill(), user.userId(), Map.of(), work.sentAt());
            }
            return Done.DONE;
        });
    }

    private static OutgoingMessage toMessage(UserRef user, SkillEvent event, @Nullable Instant expiresAt) {
        return new OutgoingMessage(
                user.skill(),
                user.userId(),
                DeliveryView.Kind.SKILL,
                user.skill().skillId(),
                event.type(),
                event.fields(),
                expiresAt);
    }
}
