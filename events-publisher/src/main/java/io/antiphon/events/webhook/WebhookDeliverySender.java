package io.antiphon.events.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.events.delivery.DeliveryResult;
import io.antiphon.events.delivery.DeliverySender;
import io.antiphon.events.delivery.PendingDelivery;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.events.DeliveryView;
import io.antiphon.outbound.OutboundHttpClient;
import io.antiphon.secrets.Encryptor;
import io.antiphon.secrets.Secrets;
import java.io.IOException;
import java.net.URI;
import java.sql.Timestamp;
import java.time.Clock;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

@Component
class WebhookDeliverySender implements DeliverySender {

    static final String SECRET_PREFIX = "whsec_";

    private static final OutboundHttpClient.Limits LIMITS = new OutboundHttpClient.Limits(ATTEMPT_TIMEOUT, 16 * 1024);

    private final JdbcClient jdbc;
    private final OutboundHttpClient outbound;
    private final Encryptor encryptor;
    private final Clock clock;

    private record Target(URI url, boolean disabled, List<String> secrets) {}

    WebhookDeliverySender(JdbcClient jdbc, OutboundHttpClient outbound, Encryptor encryptor, Clock clock) {
        this.jdbc = jdbc;
        this.outbound = outbound;
        this.encryptor = encryptor;
        this.clock = clock;
    }

    @Override
    public DeliveryView.Kind kind() {
        return DeliveryView.Kind.WEBHOOK;
    }

    @Override
    public DeliveryResult send(PendingDelivery delivery) {
        return jdbc.sql(
                        "select url, disabled, secret, case when previous_secret_until > ? then previous_secret end from webhooks where partner_id = ? and id = ?")
                .params(
                        Timestamp.from(clock.instant()),
                        delivery.message().skill().partnerId(),
                        delivery.message().receiver())
                .query((row, n) -> new Target(
                        URI.create(row.getString(1)),
                        row.getBoolean(2),
                        Stream.concat(Stream.of(row.getString(3)), Stream.ofNullable(row.getString(4)))
                                .toList()))
                .optional()
                .map(target -> target.disabled()
                        ? new DeliveryResult.Rejected("The webhook is disabled. PUT it again to enable it.")
                        : post(delivery, target))
                .orElseGet(DeliveryResult.NoReceiver::new);
    }

    private DeliveryResult post(PendingDelivery delivery, Target target) {
        byte[] body = JsonMapper.shared().writeValueAsBytes(delivery.message().payload());
        String id = delivery.id().toString();
        String timestamp = String.valueOf(clock.instant().getEpochSecond());
        String signatures = target.secrets().stream()
                .map(secret -> "v1,"
                        + Base64.getEncoder()
                                .encodeToString(Secrets.hmac(
                                        Base64.getDecoder()
                                                .decode(encryptor
                                                        .decrypt(new EncryptedText(secret))
                                                        .substring(SECRET_PREFIX.length())),
                                        (id + "." + timestamp + ".").getBytes(UTF_8),
                                        body)))
                .collect(Collectors.joining(" "));
        try {
            OutboundHttpClient.Response response = call(
                    target.url(),
                    Map.of("webhook-id", id, "webhook-timestamp", timestamp, "webhook-signature", signatures),
                    body);
            if (response.status() == 410) {
                jdbc.sql("update webhooks set disabled = true where partner_id = ? and id = ? and url = ?")
                        .params(
                                delivery.message().skill().partnerId(),
                                delivery.message().receiver(),
                                target.url().toString())
                        .update();
                return new DeliveryResult.Rejected("The receiver answered 410, so the webhook is disabled.");
            }
            return response.status() / 100 == 2
                    ? new DeliveryResult.Delivered()
                    : new DeliveryResult.RetryLater(
                            "The receiver answered with HTTP status " + response.status() + ".",
                            response.retryAfter(clock.instant()));
        } catch (IOException e) {
            return new DeliveryResult.RetryLater("The receiver cannot be reached: " + e.getMessage());
        }
    }

    /** Only the status counts, however long the page that comes with it. */
    private OutboundHttpClient.Response call(URI url, Map<String, String> headers, byte[] body) throws IOException {
        try {
            return outbound.postJson(url, headers, body, LIMITS);
        } catch (OutboundHttpClient.TooLargeException e) {
            return e.head();
        }
    }
}
