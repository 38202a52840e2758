package io.antiphon.events.webhook;

import io.antiphon.messages.Done;
import io.antiphon.messages.dialog.SkillPublished;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Tells the partner's webhooks that a version of a skill has been published. */
@Component
class SkillPublishedFactHandler {

    private final WebhookEventQueue webhookEvents;

    SkillPublishedFactHandler(WebhookEventQueue webhookEvents) {
        this.webhookEvents = webhookEvents;
    }

    @Handles
    void onSkillPublished(SkillPublished fact, UnitOfWork work) {
        work.inTransaction(() -> {
            webhookEvents.enqueue(
                    WebhookEventType.SKILL_PUBLISHED,
                    fact.skill(),
                    null,
                    Map.of("version", fact.version()),
                    work.sentAt());
            return Done.DONE;
        });
    }
}
