package io.antiphon.events.skill;

import io.antiphon.events.webhook.WebhookEventQueue;
import io.antiphon.events.webhook.WebhookEventType;
import io.antiphon.messages.Done;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.UserChanged;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Tells the skill and the partner's webhooks that a user's permissions or linked account have changed. */
@Component
class UserChangedFactHandler {

    private final SkillEventQueue skillEvents;
    private final WebhookEventQueue webhookEvents;

    UserChangedFactHandler(SkillEventQueue skillEvents, WebhookEventQueue webhookEvents) {
        this.skillEvents = skillEvents;
        this.webhookEvents = webhookEvents;
    }

    @Handles
    void onUserChanged(UserChanged fact, UnitOfWork work) {
        UserRef user = fact.user();
        work.inTransaction(() -> {
            fact.forSkill().forEach(event -> skillEvents.enqueue(user, event, null, work.sentAt()));
            if (fact.permissions() != null) {
                webhookEvents.enqueue(
                        WebhookEventType.USER_PERMISSIONS_CHANGED,
                        user.skill(),
                        user.userId(),
                        Map.of("permissions", fact.permissions()),
                        work.sentAt());
            }
            if (fact.accountLinked()) {
                webhookEvents.enqueue(
                        WebhookEventType.USER_ACCOUNT_LINKED, user.skill(), user.userId(), Map.of(), work.sentAt());
            }
            return Done.DONE;
        });
    }
}
