package io.antiphon.events.webhook;

import io.antiphon.events.delivery.DeliveryRepository;
import io.antiphon.messages.Done;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.events.DeliveryDetails;
import io.antiphon.messages.events.ListWebhooks;
import io.antiphon.messages.events.RemoveWebhook;
import io.antiphon.messages.events.RotateWebhookSecret;
import io.antiphon.messages.events.SaveWebhook;
import io.antiphon.messages.events.WebhookDetails;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.outbound.AddressPolicy;
import java.time.Clock;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Saves, lists and removes a partner's webhooks, and rotates their secrets. */
@Component
class WebhookRequestHandler {

    private static final int MAX_WEBHOOKS = 100;

    private final WebhookRepository webhooks;
    private final DeliveryRepository deliveries;
    private final AddressPolicy addresses;
    private final WebhookSigner signer;
    private final Clock clock;

    WebhookRequestHandler(
            WebhookRepository webhooks,
            DeliveryRepository deliveries,
            AddressPolicy addresses,
            WebhookSigner signer,
            Clock clock) {
        this.webhooks = webhooks;
        this.deliveries = deliveries;
        this.addresses = addresses;
        this.signer = signer;
        this.clock = clock;
    }

    @Handles
    SaveWebhook.Saved save(SaveWebhook request, UnitOfWork work) {
        WebhookDetails settings = request.webhook();
        validate(settings);
        return work.inTransaction(() -> {
            EncryptedText newSecret = null;
            WebhookSubscription webhook = webhooks.findForUpdateByPartnerIdAndWebhookId(
                            request.partnerId(), settings.webhookId())
                    .orElse(null);
            if (webhook == null) {
                newSecret = signer.newSecret();
                webhook = new WebhookSubscription(request.partnerId(), settings.webhookId(), newSecret);
            }
            webhook.configure(settings);
            webhooks.save(webhook);
            if (webhooks.countByPartnerId(request.partnerId()) > MAX_WEBHOOKS) {
                throw new ServiceException(
                        409,
                        "TOO_MANY_WEBHOOKS",
                        "A partner may have %d webhooks. Remove one first.".formatted(MAX_WEBHOOKS));
            }
            return new SaveWebhook.Saved(newSecret);
        });
    }

    @Handles
    ListWebhooks.Listed list(ListWebhooks request) {
        return new ListWebhooks.Listed(webhooks.findByPartnerIdOrderByWebhookId(request.partnerId()).stream()
                .map(WebhookSubscription::toView)
                .toList());
    }

    @Handles
    EncryptedText rotateSecret(RotateWebhookSecret request, UnitOfWork work) {
        return work.inTransaction(() -> {
            EncryptedText secret = signer.newSecret();
            require(request.partnerId(), request.webhookId()).rotateSecret(secret, clock.instant());
            return secret;
        });
    }

    @Handles
    Done remove(RemoveWebhook request, UnitOfWork work) {
        return work.inTransaction(() -> {
            webhooks.delete(require(request.partnerId(), request.webhookId()));
            deliveries.deleteByReceiver(request.partnerId(), DeliveryDetails.Kind.WEBHOOK, request.webhookId());
            return Done.DONE;
        });
    }

    private WebhookSubscription require(String partnerId, String webhookId) {
        return webhooks.findForUpdateByPartnerIdAndWebhookId(partnerId, webhookId)
                .orElseThrow(() -> new ServiceException(
                        404, "UNKNOWN_WEBHOOK", "There is no such webhook. GET /v1/webhooks lists the webhooks."));
    }

    private void validate(WebhookDetails settings) {
        try {
            addresses.check(settings.url());
        } catch (IllegalArgumentException e) {
            throw ServiceException.invalid("url cannot be used. " + e.getMessage());
        }
        if (settings.kinds().isEmpty() || !settings.kinds().stream().allMatch(WebhookRequestHandler::matchesAnyType)) {
            throw ServiceException.invalid("kinds must list some of %s, a family such as user.*, or *."
                    .formatted(Stream.of(WebhookEventType.values())
                            .map(WebhookEventType::type)
                            .collect(Collectors.joining(", "))));
        }
    }

    private static boolean matchesAnyType(String kind) {
        return Stream.of(WebhookEventType.values()).anyMatch(type -> type.matches(kind));
    }
}
