package io.antiphon.events.webhook;

import io.antiphon.clock.PlatformClock;
import io.antiphon.events.delivery.Deliveries;
import io.antiphon.events.delivery.Parcel;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.SkillPublished;
import io.antiphon.messages.events.DeliveryView;
import io.antiphon.messages.events.WebhookView;
import io.antiphon.messages.Done;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.Work;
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
public class Webhooks {

    private final JdbcClient jdbc;
    private final Deliveries deliveries;
    private final PlatformClock clock;

    Webhooks(JdbcClient jdbc, Deliveries deliveries, PlatformClock clock) {
        this.jdbc = jdbc;
        this.deliveries = deliveries;
        this.clock = clock;
    }

    /** In the caller's transaction. */
    public void announce(Kind kind, SkillRef skill, @Nullable String userId, Map<String, ?> data, Instant causedAt) {
        deliveries.send(
                subscribed(kind, skill)
                        .map(webhook -> parcel(webhook, kind, skill, userId, data))
                        .toList(),
                causedAt);
    }

    /** The same for many users at once. */
    public <T> void announceEach(
            Kind kind, SkillRef skill, Map<String, T> byUser, Function<T, Map<String, ?>> data, Instant causedAt) {
        deliveries.send(
                subscribed(kind, skill)
                        .flatMap(webhook -> byUser.entrySet().stream()
                                .map(user -> parcel(webhook, kind, skill, user.getKey(), data.apply(user.getValue()))))
                        .toList(),
                causedAt);
    }

    /** For a fact about a household. A webhook of one skill gets it if that is among those whom it concerns. */
    public void announceToPartner(
            Kind kind, HouseholdRef household, Set<String> skillIds, ObjectNode data, Instant causedAt) {
        deliveries.send(
                subscribed(kind, household.partnerId(), skillIds)
                        .map(webhook -> new Parcel(
                                new SkillRef(household.partnerId(), ""),
                                household.householdId(),
                                DeliveryView.Kind.WEBHOOK,
                                webhook.webhookId(),
                                kind.type(),
                                body(kind).set("data", data),
                                null))
                        .toList(),
                causedAt);
    }

    public int count(Kind kind, SkillRef skill) {
        return (int) subscribed(kind, skill).count();
    }

    @Handles
    void published(SkillPublished fact, Work work) {
        work.inTransaction(() -> {
            announce(Kind.SKILL_PUBLISHED, fact.skill(), null, Map.of("version", fact.version()), work.sentAt());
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

    private Stream<WebhookView> subscribed(Kind kind, SkillRef skill) {
        return subscribed(kind, skill.partnerId(), Set.of(skill.skillId()));
    }

    private Stream<WebhookView> subscribed(Kind kind, String partnerId, Set<String> skillIds) {
        return of(partnerId).stream()
                .filter(webhook -> !webhook.disabled()
                        && (webhook.skillId() == null || skillIds.contains(webhook.skillId()))
                        && webhook.kinds().stream().anyMatch(kind::isNamedBy));
    }

    private Parcel parcel(
            WebhookView webhook, Kind kind, SkillRef skill, @Nullable String userId, Map<String, ?> data) {
        ObjectNode body = body(kind);
        ObjectNode fields = body.putObject("data").put("skillId", skill.skillId());
        if (userId != null) {
            fields.put("userId", userId);
        }
        fields.setAll(JsonMapper.shared().<ObjectNode>valueToTree(data));
        return new Parcel(skill, userId, DeliveryView.Kind.WEBHOOK, webhook.webhookId(), kind.type(), body, null);
    }

    private ObjectNode body(Kind kind) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("type", kind.type())
                .put("timestamp", clock.now().truncatedTo(ChronoUnit.MILLIS).toString());
    }
}
