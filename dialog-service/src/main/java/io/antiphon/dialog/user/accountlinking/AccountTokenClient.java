package io.antiphon.dialog.user.accountlinking;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.dialog.user.LinkedAccountToken;
import io.antiphon.outbound.OutboundHttpClient;
import io.antiphon.routing.AccountLinkingSettings;
import io.antiphon.secrets.Encryptor;
import java.io.IOException;
import java.net.URLEncoder;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Requests tokens from the token endpoint of a skill's authorization server. */
@Component
class AccountTokenClient {

    private static final OutboundHttpClient.Limits LIMITS =
            new OutboundHttpClient.Limits(Duration.ofSeconds(4), 100_000);
    private static final long MAX_LIFETIME_SECONDS = Duration.ofDays(3650).toSeconds();

    private final OutboundHttpClient outbound;
    private final Encryptor encryptor;
    private final Clock clock;

    AccountTokenClient(OutboundHttpClient outbound, Encryptor encryptor, Clock clock) {
        this.outbound = outbound;
        this.encryptor = encryptor;
        this.clock = clock;
    }

    /** Returns nothing if the server rejects the code or the refresh token as invalid. Any other failure is thrown. */
    Optional<LinkedAccountToken> request(AccountLinkingSettings settings, Map<String, String> grant)
            throws IOException {
        var form = new TreeMap<>(grant);
        var headers = new HashMap<>(
                Map.of("Content-Type", "application/x-www-form-urlencoded", "Accept", "application/json"));
        if (settings.secretInBody() || settings.clientSecret().isEmpty()) {
            form.putAll(Map.of("client_id", settings.clientId(), "client_secret", settings.clientSecret()));
        } else {
            String credentials = URLEncoder.encode(settings.clientId(), UTF_8) + ":"
                    + URLEncoder.encode(settings.clientSecret(), UTF_8);
            headers.put("Authorization", "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8)));
        }
        Instant requestedAt = clock.instant();
        OutboundHttpClient.Response response = outbound.send(
                "POST", settings.accessTokenUrl(), headers, formEncode(form).getBytes(UTF_8), LIMITS);
        JsonNode body = response.json();
        String error = body.path("error").stringValueOpt().orElse("");
        if (error.equals("invalid_grant")) {
            return Optional.empty();
        }
        String access = body.path("access_token")
                .stringValueOpt()
                .orElseThrow(() -> new IOException("The token endpoint returned status %d and no token. %s"
                        .formatted(response.status(), error.replaceAll("\\W", ""))));
        long seconds = Math.min(body.path("expires_in").asLong(0), MAX_LIFETIME_SECONDS);
        return Optional.of(new LinkedAccountToken(
                encryptor.encrypt(access),
                body.path("refresh_token")
                        .stringValueOpt()
                        .map(encryptor::encrypt)
                        .orElse(null),
                seconds > 0 ? requestedAt.plusSeconds(seconds) : null));
    }

    /** Encodes the fields as a form or a query string, and leaves out fields with an empty value. */
    static String formEncode(Map<String, String> fields) {
        return fields.entrySet().stream()
                .filter(field -> !field.getValue().isEmpty())
                .map(field -> field.getKey() + "="
                        + URLEncoder.encode(field.getValue(), UTF_8).replace("+", "%20"))
                .collect(Collectors.joining("&"));
    }
}
