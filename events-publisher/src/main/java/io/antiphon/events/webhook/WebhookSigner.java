package io.antiphon.events.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.messages.EncryptedText;
import io.antiphon.secrets.Encryptor;
import io.antiphon.secrets.Secrets;
import java.time.Clock;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Creates webhook secrets and signs webhook calls, as the Standard Webhooks specification describes. */
@Component
class WebhookSigner {

    private static final String SECRET_PREFIX = "whsec_";

    private final Encryptor encryptor;
    private final Clock clock;

    WebhookSigner(Encryptor encryptor, Clock clock) {
        this.encryptor = encryptor;
        this.clock = clock;
    }

    EncryptedText newSecret() {
        byte[] key = HexFormat.of().parseHex(Secrets.generate("", 32));
        return encryptor.encrypt(SECRET_PREFIX + Base64.getEncoder().encodeToString(key));
    }

    /** Returns the three headers of a call, with one signature for each of the webhook's secrets. */
    Map<String, String> signedHeaders(WebhookSubscription webhook, String deliveryId, byte[] body) {
        Instant now = clock.instant();
        String timestamp = String.valueOf(now.getEpochSecond());
        byte[] prefix = (deliveryId + "." + timestamp + ".").getBytes(UTF_8);
        String signatures = webhook.signingSecrets(now).stream()
                .map(secret -> "v1," + Base64.getEncoder().encodeToString(Secrets.hmac(toKey(secret), prefix, body)))
                .collect(Collectors.joining(" "));
        return Map.of("webhook-id", deliveryId, "webhook-timestamp", timestamp, "webhook-signature", signatures);
    }

    private byte[] toKey(EncryptedText secret) {
        return Base64.getDecoder().decode(encryptor.decrypt(secret).substring(SECRET_PREFIX.length()));
    }
}
