package io.antiphon.gateway.channel.alexa;

import io.antiphon.conversation.Speech;
import io.antiphon.gateway.channel.ChannelJsonFields;
import io.antiphon.outbound.OutboundHttpClient;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Forwards the progressive responses of a Java or YAML skill to Amazon. A remote skill calls Amazon itself. */
@Component
class ProgressiveResponseClient {

    private static final Logger LOG = LoggerFactory.getLogger(ProgressiveResponseClient.class);
    private static final OutboundHttpClient.Limits LIMITS =
            new OutboundHttpClient.Limits(Duration.ofSeconds(2), 10_000);

    private final OutboundHttpClient outbound;

    ProgressiveResponseClient(OutboundHttpClient outbound) {
        this.outbound = outbound;
    }

    /**
     * Call this only for a request that Amazon has signed. It sends in the background, so that it never delays the
     * reply.
     */
    void send(JsonNode envelope, Speech speech) {
        JsonNode system = envelope.at("/context/System");
        ObjectNode body = ChannelJsonFields.newObject();
        body.putObject("header").put("requestId", ChannelJsonFields.text(envelope.at("/request/requestId")));
        body.putObject("directive").put("type", "VoicePlayer.Speak").put("speech", speech.toSsml());
        Thread.startVirtualThread(() -> {
            try {
                int status = outbound.postJson(
                                URI.create(ChannelJsonFields.text(system.path("apiEndpoint")) + "/v1/directives"),
                                Map.of(
                                        "Authorization",
                                        "Bearer " + ChannelJsonFields.text(system.path("apiAccessToken"))),
                                JsonMapper.shared().writeValueAsBytes(body),
                                LIMITS)
                        .status();
                if (status / 100 != 2) {
                    throw new IOException("HTTP status " + status);
                }
            } catch (IOException | IllegalArgumentException e) {
                LOG.warn(
                        "Amazon did not accept a progressive response. The turn continues without it: {}",
                        e.toString());
            }
        });
    }
}
