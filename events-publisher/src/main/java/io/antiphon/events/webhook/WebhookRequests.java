package io.antiphon.events.webhook;

import io.antiphon.events.delivery.Deliveries;
import io.antiphon.messages.events.DeliveryView;
import io.antiphon.messages.events.ListWebhooks;
import io.antiphon.messages.events.RemoveWebhook;
import io.antiphon.messages.events.RotateWebhookSecret;
import io.antiphon.messages.events.SaveWebhook;
import io.antiphon.messages.events.WebhookView;
import io.antiphon.messages.Done;
import io.antiphon.messaging.Handles;
import io.antiphon.messages.Refusal;
import io.antiphon.messaging.Work;
import io.antiphon.outbound.AddressPolicy;
import io.antiphon.messages.Sealed;
import io.antiphon.secrets.Secrets;
import io.antiphon.secrets.Vault;
import java.sql.Timestamp;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What partners may do with their webhooks. */
@Component
class WebhookRequests {

    private static final int MOST = 100;

    /** How long the last secret goes on signing beside a new one. */
    private static final Duration OVERLAP = Duration.ofHours(24);

    private final JdbcClient jdbc;
    private final Webhooks webhooks;
    private final Deliveries deliveries;
    private final AddressPolicy addresses;
    private final Vault vault;
    private final Clock clock;

    WebhookRequests(
            JdbcClient jdbc,
            Webhooks webhooks,
            Deliveries deliveries,
            AddressPolicy addresses,
            Vault vault,
            Clock clock) {
        this.jdbc = jdbc;
        this.webhooks = webhooks;
        this.deliveries = deliveries;
        this.addresses = addresses;
        this.vault = vault;
        this.clock = clock;
    }

    @Handles
    SaveWebhook.Saved save(SaveWebhook request, Work work) {
        WebhookView webhook = request.webhook();
        check(webhook);
        return work.inTransaction(() -> {
            Sealed secret = newSecret();
            String stored = jdbc.sql("""
                            insert into webhooks (partner_id, id, url, kinds, skill_id, secret) values (?, ?, ?, ?, ?, ?)
                            on conflict (partner_id, id) do update set url = excluded.url, kinds = excluded.kinds, skill_id = excluded.skill_id, disabled = false
                            returning secret""")
                    .params(request.partnerId(), webhook.webhookId(), webhook.url())
                    .param(webhook.kinds().toArray(String[]::new))
                    .param(webhook.skillId())
                    .param(secret.text())
                    .query(String.class)
                    .single();
            if (webhooks.of(request.partnerId()).size() > MOST) {
                throw new Refusal(
                        409, "TOO_MANY_WEBHOOKS", "A partner may have %d webhooks. Remove one first.".formatted(MOST));
            }
            return new SaveWebhook.Saved(stored.equals(secret.text()) ? secret : null);
        });
    }

    @Handles
    ListWebhooks.Listed list(ListWebhooks request) {
        return new ListWebhooks.Listed(webhooks.of(request.partnerId()));
    }

    @Handles
    Sealed rotate(RotateWebhookSecret request, Work work) {
        return work.inTransaction(() -> {
            Sealed secret = newSecret();
            requireOne(jdbc.sql(
                            "update webhooks set previous_secret = secret, previous_secret_until = ?, secret = ? where partner_id = ? and id = ?")
                    .params(
                            Timestamp.from(clock.instant().plus(OVERLAP)),
                            secret.text(),
                            request.partnerId(),
                            request.webhookId())
                    .update());
            return secret;
        });
    }

    @Handles
    Done remove(RemoveWebhook request, Work work) {
        return work.inTransaction(() -> {
            requireOne(jdbc.sql("delete from webhooks where partner_id = ? and id = ?")
                    .params(request.partnerId(), request.webhookId())
                    .update());
            deliveries.dropAllFor(request.partnerId(), DeliveryView.Kind.WEBHOOK, request.webhookId());
            return Done.DONE;
        });
    }

    private void check(WebhookView webhook) {
        try {
            addresses.check(webhook.url());
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid("url cannot be used. " + e.getMessage());
        }
        if (webhook.kinds().isEmpty()
                || !webhook.kinds().stream()
                        .allMatch(name -> Stream.of(Kind.values()).anyMatch(kind -> kind.isNamedBy(name)))) {
            throw Refusal.invalid("kinds must list some of %s, a family such as user.*, or *."
                    .formatted(Stream.of(Kind.values()).map(Kind::type).collect(Collectors.joining(", "))));
        }
    }

    private Sealed newSecret() {
        return vault.seal(WebhookCourier.SECRET_PREFIX
                + Base64.getEncoder().encodeToString(HexFormat.of().parseHex(Secrets.generate("", 32))));
    }

    private static void requireOne(int rows) {
        if (rows == 0) {
            throw new Refusal(404, "UNKNOWN_WEBHOOK", "There is no such webhook. GET /v1/webhooks lists them.");
        }
    }
}
