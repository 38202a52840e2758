package io.antiphon.events.webhook;

import io.antiphon.clock.PlatformClock;
import io.antiphon.events.delivery.DeliveryQueue;
import io.antiphon.events.delivery.OutgoingMessage;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.events.DeliveryDetails;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Queues an event for each webhook that subscribes to it. Each {@code enqueue} runs in the caller's transaction. */
@Component
public class WebhookEventQueue {

    private final WebhookRepository webhooks;
    private final DeliveryQueue deliveries;
    private final PlatformClock clock;

    WebhookEventQueue(WebhookRepository webhooks, DeliveryQueue deliveries, PlatformClock clock) {
        this.webhooks = webhooks;
        this.deliveries = deliveries;
        this.clock = clock;
    }

    /** Queues an event about a skill, or about one of its users. */
    public void enqueue(
            WebhookEventType type, SkillRef skill, @Nullable String userId, Map<String, ?> data, Instant causedAt) {
        deliveries.enqueue(
                subscribers(type, skill)
                        .map(webhook -> toMessage(webhook, type, skill, userId, data))
                        .toList(),
                causedAt);
    }

    /** Queues one event for each user in the map. */
    public <T> void enqueueForEachUser(
            WebhookEventType type,
            SkillRef skill,
            Map<String, T> byUser,
            Function<T, Map<String, ?>> data,
            Instant causedAt) {
        deliveries.enqueue(
                subscribers(type, skill)
                        .flatMap(webhook -> byUser.entrySet().stream()
                                .map(user ->
                                        toMessage(webhook, type, skill, user.getKey(), data.apply(user.getValue()))))
                        .toList(),
                causedAt);
    }

    /** Queues an event about a household. A webhook for one skill gets it only if that skill is in {@code skillIds}. */
    public void enqueueForHousehold(
            WebhookEventType type, HouseholdRef household, Set<String> skillIds, ObjectNode data, Instant causedAt) {
        deliveries.enqueue(
                subscribers(type, household.partnerId(), skillIds)
                        .map(webhook -> new OutgoingMessage(
                                new SkillRef(household.partnerId(), ""),
                                household.householdId(),
                                DeliveryDetails.Kind.WEBHOOK,
                                webhook.webhookId(),
                                type.type(),
                                newBody(type).set("data", data),
                                null))
                        .toList(),
                causedAt);
    }

    public int countSubscribers(WebhookEventType type, SkillRef skill) {
        return (int) subscribers(type, skill).count();
    }

    private Stream<WebhookSubscription> subscribers(WebhookEventType type, SkillRef skill) {
        return subscribers(type, skill.partnerId(), Set.of(skill.skillId()));
    }

    private Stream<WebhookSubscription> subscribers(WebhookEventType type, String partnerId, Set<String> skillIds) {
        return webhooks.findByPartnerIdOrderByWebhookId(partnerId).stream()
                .filter(webhook -> webhook.receives(type, skillIds));
    }

    private OutgoingMessage toMessage(
            WebhookSubscription webhook,
            WebhookEventType type,
            SkillRef skill,
            @Nullable String userId,
            Map<String, ?> data) {
        ObjectNode body = newBody(type);
        ObjectNode fields = body.putObject("data").put("skillId", skill.skillId());
        if (userId != null) {
            fields.put("userId", userId);
        }
        fields.setAll(JsonMapper.shared().<ObjectNode>valueToTree(data));
        return new OutgoingMessage(
                skill, userId, DeliveryDetails.Kind.WEBHOOK, webhook.webhookId(), type.type(), body, null);
    }

    private ObjectNode newBody(WebhookEventType type) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("type", type.type())
                .put("timestamp", clock.now().truncatedTo(ChronoUnit.MILLIS).toString());
    }
}
