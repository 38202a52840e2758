package io.antiphon.events.list;

import io.antiphon.events.skill.SkillBackendAccess;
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
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.JsonNodeFactory;

@Component
class ListFactHandler {
    private final RequestSender requests;
    private final SkillEventQueue skillEvents;
    private final WebhookEventQueue webhooks;
    private final ErasureLog erasures;

    ListFactHandler(
            RequestSender requests, SkillEventQueue skillEvents, WebhookEventQueue webhooks, ErasureLog erasures) {
        this.requests = requests;
        this.skillEvents = skillEvents;
        this.webhooks = webhooks;
        this.erasures = erasures;
    }

    @Handles
    void onListsChanged(ListsChanged fact, UnitOfWork work) {
        List<FindListSubscribers.Listener> listeners = requests.send(
                        new FindListSubscribers(fact.household()), SkillBackendAccess.REQUEST_TIMEOUT)
                .listeners();
        Set<String> skillIds = listeners.stream()
                .map(listener -> listener.user().skill().skillId())
                .collect(Collectors.toSet());
        work.inTransaction(() -> {
            for (ListEvent event : fact.events()) {
                listeners.stream()
                        .filter(listener ->
                                listener.subscriptions().contains(event.type().name())
                                        && !erasures.erasedSince(listener.user().subject(), work.sentAt()))
                        .forEach(listener -> skillEvents.enqueue(
                                listener.user(),
                                new SkillEvent(
                                        event.type().requestType(),
                                        JsonNodeFactory.instance.objectNode().set("body", event.body())),
                                null,
                                work.sentAt()));
                webhooks.enqueueForHousehold(
                        toWebhookEventType(event.type()),
                        fact.household(),
                        skillIds,
                        event.body()
                                .put("householdId", fact.household().householdId())
                                .put("clientId", fact.clientId()),
                        work.sentAt());
            }
            return Done.DONE;
        });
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
