package io.antiphon.events.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.events.delivery.Courier;
import io.antiphon.events.delivery.Delivery;
import io.antiphon.events.delivery.Outcome;
import io.antiphon.messages.events.DeliveryView;
import io.antiphon.outbound.Outbound;
import io.antiphon.messages.Sealed;
import io.antiphon.secrets.Secrets;
import io.antiphon.secrets.Vault;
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
class WebhookCourier implements Courier {

    static final String SECRET_PREFIX = "whsec_";

    private static final Outbound.Limits LIMITS = new Outbound.Limits(PATIENCE, 16 * 1024);

    private final JdbcClient jdbc;
    private final Outbound outbound;
    private final Vault vault;
    private final Clock clock;

    private record Target(URI url, boolean disabled, List<String> secrets) {}

    WebhookCourier(JdbcClient jdbc, Outbound outbound, Vault vault, Clock clock) {
        this.jdbc = jdbc;
        this.outbound = outbound;
        this.vault = vault;
        this.clock = clock;
    }

    @Override
    public DeliveryView.Kind kind() {
        return DeliveryView.Kind.WEBHOOK;
    }

    @Override
    public Outcome deliver(Delivery delivery) {
        return jdbc.sql(
                        "select url, disabled, secret, case when previous_secret_until > ? then previous_secret end from webhooks where partner_id = ? and id = ?")
                .params(
                        Timestamp.from(clock.instant()),
                        delivery.parcel().skill().partnerId(),
                        delivery.parcel().receiver())
                .query((row, n) -> new Target(
                        URI.create(row.getString(1)),
                        row.getBoolean(2),
                        Stream.concat(Stream.of(row.getString(3)), Stream.ofNullable(row.getString(4)))
                                .toList()))
                .optional()
                .map(target -> target.disabled()
                        ? new Outcome.Rejected("The webhook is disabled. PUT it again to enable it.")
                        : post(delivery, target))
                .orElseGet(Outcome.Unwanted::new);
    }

    private Outcome post(Delivery delivery, Target target) {
        byte[] body = JsonMapper.shared().writeValueAsBytes(delivery.parcel().payload());
        String id = delivery.id().toString();
        String timestamp = String.valueOf(clock.instant().getEpochSecond());
        String signatures = target.secrets().stream()
                .map(secret -> "v1,"
                        + Base64.getEncoder()
                                .encodeToString(Secrets.hmac(
                                        Base64.getDecoder()
                                                .decode(vault.open(new Sealed(secret))
                                                        .substring(SECRET_PREFIX.length())),
                                        (id + "." + timestamp + ".").getBytes(UTF_8),
                                        body)))
                .collect(Collectors.joining(" "));
        try {
            Outbound.Response response = call(
                    target.url(),
                    Map.of("webhook-id", id, "webhook-timestamp", timestamp, "webhook-signature", signatures),
                    body);
            if (response.status() == 410) {
                jdbc.sql("update webhooks set disabled = true where partner_id = ? and id = ? and url = ?")
                        .params(
                                delivery.parcel().skill().partnerId(),
                                delivery.parcel().receiver(),
                                target.url().toString())
                        .update();
                return new Outcome.Rejected("The receiver answered 410, so the webhook is disabled.");
            }
            return response.status() / 100 == 2
                    ? new Outcome.Delivered()
                    : new Outcome.Failed(
                            "The receiver answered with HTTP status " + response.status() + ".",
                            response.retryAfter(clock.instant()));
        } catch (IOException e) {
            return new Outcome.Failed("The receiver cannot be reached: " + e.getMessage());
        }
    }

    /** Only the status counts, however long the page that comes with it. */
    private Outbound.Response call(URI url, Map<String, String> headers, byte[] body) throws IOException {
        try {
            return outbound.postJson(url, headers, body, LIMITS);
        } catch (Outbound.TooLargeException e) {
            return e.head();
        }
    }
}
