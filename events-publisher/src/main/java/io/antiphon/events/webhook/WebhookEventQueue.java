package io.antiphon.events.webhook;

import io.antiphon.clock.PlatformClock;
import io.antiphon.events.delivery.DeliveryRepository;
import io.antiphon.events.delivery.OutgoingMessage;
import io.antiphon.messages.Done;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.SkillPublished;
import io.antiphon.messages.events.DeliveryView;
import io.antiphon.messages.events.WebhookView;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Finds the webhooks that want a fact, and sends it to them. */
@Component
public class WebhookEventQueue {

    private final JdbcClient jdbc;
    private final DeliveryRepository deliveries;
    private final PlatformClock clock;

    WebhookEventQueue(JdbcClient jdbc, DeliveryRepository deliveries, PlatformClock clock) {
        this.jdbc = jdbc;
        this.deliveries = deliveries;
        this.clock = clock;
    }

    /** In the caller's transaction. */
    public void enqueue(
            WebhookEventType webhookEventType,
            SkillRef skill,
            @Nullable String userId,
            Map<String, ?> data,
            Instant causedAt) {
        deliveries.enqueue(
                subscribers(webhookEventType, skill)
                        .map(webhook -> toMessage(webhook, webhookEventType, skill, userId, data))
                        .toList(),
                causedAt);
    }

    /** The same for many users at once. */
    public <T> void enqueueForEachUser(
            WebhookEventType webhookEventType,
            SkillRef skill,
            Map<String, T> byUser,
            Function<T, Map<String, ?>> data,
            Instant causedAt) {
        deliveries.enqueue(
                subscribers(webhookEventType, skill)
                        .flatMap(webhook -> byUser.entrySet().stream()
                                .map(user -> toMessage(
                                        webhook, webhookEventType, skill, user.getKey(), data.apply(user.getValue()))))
                        .toList(),
                causedAt);
    }

    /** For a fact about a household. A webhook of one skill gets it if that is among those whom it concerns. */
    public void enqueueForHousehold(
            WebhookEventType webhookEventType,
            HouseholdRef household,
            Set<String> skillIds,
            ObjectNode data,
            Instant causedAt) {
        deliveries.enqueue(
                subscribers(webhookEventType, household.partnerId(), skillIds)
                        .map(webhook -> new OutgoingMessage(
                                new SkillRef(household.partnerId(), ""),
                                household.householdId(),
                                DeliveryView.Kind.WEBHOOK,
                                webhook.webhookId(),
                                webhookEventType.type(),
                                body(webhookEventType).set("data", data),
                                null))
                        .toList(),
                causedAt);
    }

    public int countSubscribers(WebhookEventType webhookEventType, SkillRef skill) {
        return (int) subscribers(webhookEventType, skill).count();
    }

    @Handles
    void onSkillPublished(SkillPublished fact, UnitOfWork work) {
        work.inTransaction(() -> {
            enqueue(
                    WebhookEventType.SKILL_PUBLISHED,
                    fact.skill(),
                    null,
                    Map.of("version", fact.version()),
                    work.sentAt());
            return Done.DONE;
        });
    }

    List<WebhookView> of(String partnerId) {
        return jdbc.sql("select * from webhooks where partner_id = ? order by id")
                .param(partnerId)
                .query((row, n) -> new WebhookView(
                        row.getString("id"),
                        row.getString("url"),
                        List.of((String[]) row.getArray("kinds").getArray()),
                        row.getString("skill_id"),
                        row.getBoolean("disabled")))
                .list();
    }

    private Stream<WebhookView> subscribers(WebhookEventType webhookEventType, SkillRef skill) {
        return subscribers(webhookEventType, skill.partnerId(), Set.of(skill.skillId()));
    }

    private Stream<WebhookView> subscribers(WebhookEventType webhookEventType, String partnerId, Set<String> skillIds) {
        return of(partnerId).stream()
                .filter(webhook -> !webhook.disabled()
                        && (webhook.skillId() == null || skillIds.contains(webhook.skillId()))
                        && webhook.kinds().stream().anyMatch(webhookEventType::matches));
    }

    private OutgoingMessage toMessage(
            WebhookView webhook,
            WebhookEventType webhookEventType,
            SkillRef skill,
            @Nullable String userId,
            Map<String, ?> data) {
        ObjectNode body = body(webhookEventType);
        ObjectNode fields = body.putObject("data").put("skillId", skill.skillId());
        if (userId != null) {
            fields.put("userId", userId);
        }
        fields.setAll(JsonMapper.shared().<ObjectNode>valueToTree(data));
        return new OutgoingMessage(
                skill, userId, DeliveryView.Kind.WEBHOOK, webhook.webhookId(), webhookEventType.type(), body, null);
    }

    private ObjectNode body(WebhookEventType webhookEventType) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("type", webhookEventType.type())
                .put("timestamp", clock.now().truncatedTo(ChronoUnit.MILLIS).toString());
    }
}
