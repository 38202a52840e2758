package io.antiphon.events.list;

import io.antiphon.events.skill.Backends;
import io.antiphon.events.skill.SkillEvents;
import io.antiphon.events.webhook.Kind;
import io.antiphon.events.webhook.Webhooks;
import io.antiphon.messages.lists.ListEvent;
import io.antiphon.messages.dialog.FindListeners;
import io.antiphon.messages.dialog.SkillEvent;
import io.antiphon.messages.lists.ListsChanged;
import io.antiphon.messages.Done;
import io.antiphon.messaging.Erasures;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.Requests;
import io.antiphon.messaging.Work;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.JsonNodeFactory;

@Component
class ListFacts {
    private final Requests requests;
    private final SkillEvents skillEvents;
    private final Webhooks webhooks;
    private final Erasures erasures;

    ListFacts(Requests requests, SkillEvents skillEvents, Webhooks webhooks, Erasures erasures) {
        this.requests = requests;
        this.skillEvents = skillEvents;
        this.webhooks = webhooks;
        this.erasures = erasures;
    }

    @Handles
    void changed(ListsChanged fact, Work work) {
        List<FindListeners.Listener> listeners = requests.ask(new FindListeners(fact.household()), Backends.PATIENCE)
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
                        .forEach(listener -> skillEvents.send(
                                listener.user(),
                                new SkillEvent(
                                        event.type().requestType(),
                                        JsonNodeFactory.instance.objectNode().set("body", event.body())),
                                null,
                                work.sentAt()));
                webhooks.announceToPartner(
                        kind(event.type()),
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

    private static Kind kind(ListEvent.Type type) {
        return switch (type) {
            case ITEMS_CREATED -> Kind.LIST_ITEMS_CREATED;
            case ITEMS_UPDATED -> Kind.LIST_ITEMS_UPDATED;
            case ITEMS_DELETED -> Kind.LIST_ITEMS_DELETED;
            case LIST_CREATED -> Kind.LIST_CREATED;
            case LIST_UPDATED -> Kind.LIST_UPDATED;
            case LIST_DELETED -> Kind.LIST_DELETED;
        };
    }
}
