package io.antiphon.events.skill;

import io.antiphon.events.delivery.Deliveries;
import io.antiphon.events.delivery.Parcel;
import io.antiphon.events.webhook.Kind;
import io.antiphon.events.webhook.Webhooks;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.SkillEvent;
import io.antiphon.messages.dialog.UserChanged;
import io.antiphon.messages.events.DeliveryView;
import io.antiphon.messages.Done;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.Work;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Sends events to skills, each in the caller's transaction. */
@Component
public class SkillEvents {

    private final Deliveries deliveries;
    private final Webhooks webhooks;

    SkillEvents(Deliveries deliveries, Webhooks webhooks) {
        this.deliveries = deliveries;
        this.webhooks = webhooks;
    }

    public void sayDisabled(UserRef user) {
        ObjectNode fields = JsonNodeFactory.instance.objectNode();
        fields.putObject("body").put("userInformationPersistenceStatus", "NOT_PERSISTED");
        deliveries.sendWithoutTrace(parcel(user, new SkillEvent(SkillEvent.DISABLED, fields), null));
    }

    public void send(UserRef user, SkillEvent event, @Nullable Instant expiresAt, Instant causedAt) {
        deliveries.send(List.of(parcel(user, event, expiresAt)), causedAt);
    }

    @Handles
    void changed(UserChanged fact, Work work) {
        UserRef user = fact.user();
        work.inTransaction(() -> {
            fact.forSkill().forEach(event -> send(user, event, null, work.sentAt()));
            if (fact.permissions() != null) {
                webhooks.announce(
                        Kind.USER_PERMISSIONS_CHANGED,
                        user.skill(),
                        user.userId(),
                        Map.of("permissions", fact.permissions()),
                        work.sentAt());
            }
            if (fact.accountLinked()) {
                webhooks.announce(Kind.USER_ACCOUNT_LINKED, user.skill(), user.userId(), Map.of(), work.sentAt());
            }
            return Done.DONE;
        });
    }

    private static Parcel parcel(UserRef user, SkillEvent event, @Nullable Instant expiresAt) {
        return new Parcel(
                user.skill(),
                user.userId(),
                DeliveryView.Kind.SKILL,
                user.skill().skillId(),
                event.type(),
                event.fields(),
                expiresAt);
    }
}
