package io.antiphon.events.webhook;

import io.antiphon.events.delivery.DeliveryRepository;
import io.antiphon.messages.Done;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.events.DeliveryView;
import io.antiphon.messages.events.ListWebhooks;
import io.antiphon.messages.events.RemoveWebhook;
import io.antiphon.messages.events.RotateWebhookSecret;
import io.antiphon.messages.events.SaveWebhook;
import io.antiphon.messages.events.WebhookView;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.outbound.AddressPolicy;
import io.antiphon.secrets.Encryptor;
import io.antiphon.secrets.Secrets;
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
class WebhookRequestHandler {

    private static final int MAX_WEBHOOKS = 100;

    /** How long the last secret goes on signing beside a new one. */
    private static final Duration SECRET_OVERLAP = Duration.ofHours(24);

    private final JdbcClient jdbc;
    private final WebhookEventQueue webhooks;
    private final DeliveryRepository deliveries;
    private final AddressPolicy addresses;
    private final Encryptor encryptor;
    private final Clock clock;

    WebhookRequestHandler(
            JdbcClient jdbc,
            WebhookEventQueue webhooks,
            DeliveryRepository deliveries,
            AddressPolicy addresses,
            Encryptor encryptor,
            Clock clock) {
        this.jdbc = jdbc;
        this.webhooks = webhooks;
        this.deliveries = deliveries;
        this.addresses = addresses;
        this.encryptor = encryptor;
        this.clock = clock;
    }

    @Handles
    SaveWebhook.Saved save(SaveWebhook request, UnitOfWork work) {
        WebhookView webhook = request.webhook();
        validate(webhook);
        return work.inTransaction(() -> {
            EncryptedText secret = newSecret();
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
            if (webhooks.of(request.partnerId()).size() > MAX_WEBHOOKS) {
                throw new ServiceException(
                        409,
                        "TOO_MANY_WEBHOOKS",
                        "A partner may have %d webhooks. Remove one first.".formatted(MAX_WEBHOOKS));
            }
            return new SaveWebhook.Saved(stored.equals(secret.text()) ? secret : null);
        });
    }

    @Handles
    ListWebhooks.Listed list(ListWebhooks request) {
        return new ListWebhooks.Listed(webhooks.of(request.partnerId()));
    }

    @Handles
    EncryptedText rotateSecret(RotateWebhookSecret request, UnitOfWork work) {
        return work.inTransaction(() -> {
            EncryptedText secret = newSecret();
            requireOne(jdbc.sql(
                            "update webhooks set previous_secret = secret, previous_secret_until = ?, secret = ? where partner_id = ? and id = ?")
                    .params(
                            Timestamp.from(clock.instant().plus(SECRET_OVERLAP)),
                            secret.text(),
                            request.partnerId(),
                            request.webhookId())
                    .update());
            return secret;
        });
    }

    @Handles
    Done remove(RemoveWebhook request, UnitOfWork work) {
        return work.inTransaction(() -> {
            requireOne(jdbc.sql("delete from webhooks where partner_id = ? and id = ?")
                    .params(request.partnerId(), request.webhookId())
                    .update());
            deliveries.deleteByReceiver(request.partnerId(), DeliveryView.Kind.WEBHOOK, request.webhookId());
            return Done.DONE;
        });
    }

    private void validate(WebhookView webhook) {
        try {
            addresses.check(webhook.url());
        } catch (IllegalArgumentException e) {
            throw ServiceException.invalid("url cannot be used. " + e.getMessage());
        }
        if (webhook.kinds().isEmpty()
                || !webhook.kinds().stream()
                        .allMatch(name -> Stream.of(WebhookEventType.values())
                                .anyMatch(webhookEventType -> webhookEventType.matches(name)))) {
            throw ServiceException.invalid("kinds must list some of %s, a family such as user.*, or *."
                    .formatted(Stream.of(WebhookEventType.values())
                            .map(WebhookEventType::type)
                            .collect(Collectors.joining(", "))));
        }
    }

    private EncryptedText newSecret() {
        return encryptor.encrypt(WebhookDeliverySender.SECRET_PREFIX
                + Base64.getEncoder().encodeToString(HexFormat.of().parseHex(Secrets.generate("", 32))));
    }

    private static void requireOne(int rows) {
        if (rows == 0) {
            throw new ServiceException(
                    404, "UNKNOWN_WEBHOOK", "There is no such webhook. GET /v1/webhooks lists them.");
        }
    }
}
