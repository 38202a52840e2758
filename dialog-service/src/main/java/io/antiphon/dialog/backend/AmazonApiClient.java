package io.antiphon.dialog.backend;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.alexa.AlexaChannelSettings;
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

/** Calls Amazon's API, using the endpoint and the token from a request that Amazon has signed. */
record AmazonApiClient(JsonNode system, OutboundHttpClient outbound) {
    /** This is enough for a full list of reminders. */
    private static final int MAX_RESPONSE_BYTES = 2 * 1024 * 1024;

    /** Returns a client only if the turn is from the real Alexa. */
    static Optional<AmazonApiClient> of(Turn turn, boolean verified, OutboundHttpClient outbound) {
        JsonNode envelope = turn.nativeRequest();
        if (envelope == null || !verified || !turn.channel().equals(AlexaChannelSettings.CHANNEL)) {
            return Optional.empty();
        }
        return Optional.of(new AmazonApiClient(envelope.at("/context/System"), outbound));
    }

    /** Returns the device's id, encoded for use in a path. */
    String encodedDeviceId() {
        return URLEncoder.encode(system.at("/device/deviceId").asString(""), UTF_8);
    }

    /** Returns nothing if Amazon responds with an error status. */
    Optional<JsonNode> get(String path, Duration timeout) {
        OutboundHttpClient.Response response = send("GET", path, null, timeout);
        return response.status() / 100 == 2 ? Optional.of(response.json()) : Optional.empty();
    }

    OutboundHttpClient.Response send(String method, String path, @Nullable JsonNode body, Duration timeout) {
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
                    new OutboundHttpClient.Limits(timeout, MAX_RESPONSE_BYTES));
        } catch (IOException | URISyntaxException e) {
            throw new UncheckedIOException("Amazon's API cannot be reached: " + e.getMessage(), new IOException(e));
        }
    }
}
