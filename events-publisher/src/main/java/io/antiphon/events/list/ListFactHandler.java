package io.antiphon.events.list;

import io.antiphon.events.skill.SkillBackendCallChecker;
import io.antiphon.events.skill.SkillEventQueue;
import io.antiphon.events.webhook.WebhookEventQueue;
import io.antiphon.events.webhook.WebhookEventType;
import io.antiphon.messages.Done;
import io.antiphon.messages.dialog.FindListSubscribers;
import io.antiphon.messages.dialog.SkillEvent;
import io.antiphon.messages.lists.ListEvent;
import io.antiphon.messages.lists.ListsChanged;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.RequestSender;
import io.antiphon.messaging.UnitOfWork;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Sends each change of a household's lists to the skills that subscribe to it, and to the partner's webhooks. */
@Component
class ListFactHandler {

    private final RequestSender requests;
    private final SkillEventQueue skillEvents;
    private final WebhookEventQueue webhookEvents;
    private final ErasureLog erasures;

    ListFactHandler(
            RequestSender requests, SkillEventQueue skillEvents, WebhookEventQueue webhookEvents, ErasureLog erasures) {
        this.requests = requests;
        this.skillEvents = skillEvents;
        this.webhookEvents = webhookEvents;
        this.erasures = erasures;
    }

    @Handles
    void onListsChanged(ListsChanged fact, UnitOfWork work) {
        List<FindListSubscribers.Listener> subscribers = requests.send(
                        new FindListSubscribers(fact.household()), SkillBackendCallChecker.REQUEST_TIMEOUT)
                .listeners();
        Set<String> skillIds = subscribers.stream()
                .map(subscriber -> subscriber.user().skill().skillId())
                .collect(Collectors.toSet());
        work.inTransaction(() -> {
            for (ListEvent event : fact.events()) {
                sendToSkills(event, subscribers, work.sentAt());
                ObjectNode data = event.body()
                        .put("householdId", fact.household().householdId())
                        .put("clientId", fact.clientId());
                webhookEvents.enqueueForHousehold(
                        toWebhookEventType(event.type()), fact.household(), skillIds, data, work.sentAt());
            }
            return Done.DONE;
        });
    }

    private void sendToSkills(ListEvent event, List<FindListSubscribers.Listener> subscribers, Instant causedAt) {
        var skillEvent = new SkillEvent(
                event.type().requestType(),
                JsonNodeFactory.instance.objectNode().set("body", event.body()));
        for (FindListSubscribers.Listener subscriber : subscribers) {
            if (subscriber.subscriptions().contains(event.type().name())
                    && !erasures.erasedSince(subscriber.user().subject(), causedAt)) {
                skillEvents.enqueue(subscriber.user(), skillEvent, null, causedAt);
            }
        }
    }

    private static WebhookEventType toWebhookEventType(ListEvent.Type type) {
        return switch (type) {
            case ITEMS_CREATED -> WebhookEventType.LIST_ITEMS_CREATED;
            case ITEMS_UPDATED -> WebhookEventType.LIST_ITEMS_UPDATED;
            case ITEMS_DELETED -> WebhookEventType.LIST_ITEMS_DELETED;
            case LIST_CREATED -> WebhookEventType.LIST_CREATED;
            case LIST_UPDATED -> WebhookEventType.LIST_UPDATED;
            case LIST_DELETED -> WebhookEventType.LIST_DELETED;
        };
    }
}
