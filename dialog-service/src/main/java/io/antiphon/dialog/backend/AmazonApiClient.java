package io.antiphon.dialog.backend;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.alexa.AlexaSettings;
import io.antiphon.conversation.Turn;
import io.antiphon.outbound.OutboundHttpClient;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Amazon's API, at the address and with the token of a request that Amazon has signed. */
record AmazonApiClient(JsonNode system, OutboundHttpClient outbound) {
    /** Room for a full list of reminders. */
    private static final int MOST_BYTES = 2 * 1024 * 1024;

    /** Empty unless the turn is from the real Alexa. */
    static Optional<AmazonApiClient> of(Turn turn, boolean verified, OutboundHttpClient outbound) {
        return Optional.ofNullable(turn.nativeRequest())
                .filter(any -> verified && turn.channel().equals(AlexaSettings.CHANNEL))
                .map(envelope -> new AmazonApiClient(envelope.at("/context/System"), outbound));
    }

    /** Its id, for a path. */
    String encodedDeviceId() {
        return URLEncoder.encode(system.at("/device/deviceId").asString(""), UTF_8);
    }

    /** Empty if Amazon refuses. */
    Optional<JsonNode> get(String path, Duration time) {
        return Optional.of(send("GET", path, null, time))
                .filter(response -> response.status() / 100 == 2)
                .map(OutboundHttpClient.Response::json);
    }

    OutboundHttpClient.Response send(String method, String path, @Nullable JsonNode body, Duration time) {
        try {
            return outbound.send(
                    method,
                    new URI(system.path("apiEndpoint").asString("") + path),
                    Map.of(
                            "Authorization",
                            "Bearer " + system.path("apiAccessToken").asString(""),
                            "Content-Type",
                            "application/json"),
                    body == null ? null : JsonMapper.shared().writeValueAsBytes(body),
                    new OutboundHttpClient.Limits(time, MOST_BYTES));
        } catch (IOException | URISyntaxException e) {
            throw new UncheckedIOException("Amazon's API cannot be reached: " + e.getMessage(), new IOException(e));
        }
    }
}
