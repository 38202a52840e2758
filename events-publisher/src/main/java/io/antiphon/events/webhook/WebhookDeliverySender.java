package io.antiphon.events.webhook;

import io.antiphon.events.delivery.DeliveryResult;
import io.antiphon.events.delivery.DeliverySender;
import io.antiphon.events.delivery.PendingDelivery;
import io.antiphon.messages.events.DeliveryDetails;
import io.antiphon.outbound.OutboundHttpClient;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.util.Map;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Posts a signed delivery to a partner's webhook. A response with the status 410 disables the webhook. */
@Component
class WebhookDeliverySender implements DeliverySender {

    private static final OutboundHttpClient.Limits LIMITS = new OutboundHttpClient.Limits(ATTEMPT_TIMEOUT, 16 * 1024);

    private final WebhookRepository webhooks;
    private final WebhookSigner signer;
    private final OutboundHttpClient http;
    private final Clock clock;

    WebhookDeliverySender(WebhookRepository webhooks, WebhookSigner signer, OutboundHttpClient http, Clock clock) {
        this.webhooks = webhooks;
        this.signer = signer;
        this.http = http;
        this.clock = clock;
    }

    @Override
    public DeliveryDetails.Kind kind() {
        return DeliveryDetails.Kind.WEBHOOK;
    }

    @Override
    public DeliveryResult send(PendingDelivery delivery) {
        String partnerId = delivery.message().skill().partnerId();
        WebhookSubscription webhook = webhooks.findByPartnerIdAndWebhookId(
                        partnerId, delivery.message().receiver())
                .orElse(null);
        if (webhook == null) {
            return new DeliveryResult.NoReceiver();
        }
        if (webhook.isDisabled()) {
            return new DeliveryResult.Rejected("The webhook is disabled. PUT it again to enable it.");
        }
        OutboundHttpClient.Response response;
        try {
            response = post(webhook, delivery);
        } catch (IOException e) {
            return new DeliveryResult.RetryLater("The receiver cannot be reached: " + e.getMessage());
        }
        if (response.status() / 100 == 2) {
            return new DeliveryResult.Delivered();
        }
        if (response.status() == 410) {
            webhooks.disable(partnerId, webhook.webhookId(), webhook.url());
            return new DeliveryResult.Rejected("The receiver answered 410, so the webhook is disabled.");
        }
        return new DeliveryResult.RetryLater(
                "The receiver answered with HTTP status " + response.status() + ".",
                response.retryAfter(clock.instant()));
    }

    private OutboundHttpClient.Response post(WebhookSubscription webhook, PendingDelivery delivery) throws IOException {
        byte[] body = JsonMapper.shared().writeValueAsBytes(delivery.message().payload());
        Map<String, String> headers =
                signer.signedHeaders(webhook, delivery.id().toString(), body);
        try {
            return http.postJson(URI.create(webhook.url()), headers, body, LIMITS);
        } catch (OutboundHttpClient.TooLargeException e) {
            // Only the status matters, so a long response body is not an error.
            return e.head();
        }
    }
}
