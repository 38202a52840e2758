package io.antiphon.gateway.channel.alexa;

import io.antiphon.alexa.AlexaSettings;
import io.antiphon.alexa.Scopes;
import io.antiphon.gateway.channel.ClientTokens;
import io.antiphon.gateway.channel.Fields;
import io.antiphon.gateway.channel.Pushing;
import io.antiphon.messages.gateway.Push;
import io.antiphon.messages.Refusal;
import io.antiphon.outbound.Outbound;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Passes proactive events on to Amazon's own API, so that its devices announce them. */
@Component
class AmazonEvents implements AutoCloseable {

    private static final Outbound.Limits LIMITS = new Outbound.Limits(Duration.ofSeconds(4), 64 * 1024);

    private final List<URI> regions;
    private final ClientTokens tokens;
    private final Outbound outbound;
    private final Clock clock;

    AmazonEvents(AlexaProperties properties, Outbound outbound, Clock clock) {
        this.regions = properties.regions();
        this.tokens = new ClientTokens(properties.login(), Scopes.PROACTIVE_EVENTS, clock);
        this.outbound = outbound;
        this.clock = clock;
    }

    /** Where Amazon serves the user of a signed envelope. */
    static @Nullable JsonNode addressIn(JsonNode envelope, String userId) {
        return Fields.first(envelope.at("/context/System/apiEndpoint"))
                .map(endpoint -> Fields.object().put("userId", userId).put("apiEndpoint", endpoint))
                .orElse(null);
    }

    void send(AlexaSettings settings, @Nullable JsonNode address, Push.Content content) {
        if (settings.clientId() == null || settings.clientSecret() == null || content.event() == null) {
            throw Pushing.unwanted();
        }
        var client = new ClientTokens.Client("/auth/o2/token", settings.clientId(), settings.clientSecret());
        ObjectNode event = content.event().deepCopy();
        event.withArrayProperty("localizedAttributes");
        ObjectNode audience = event.putObject("relevantAudience")
                .put("type", address == null ? "Multicast" : "Unicast")
                .putObject("payload");
        if (address != null) {
            audience.set("user", address.path("userId"));
            post(client, Fields.text(address.path("apiEndpoint")), event, content.development());
            return;
        }
        // One region's trouble must not keep the event from the others.
        var failures = new ArrayList<Refusal>();
        for (URI region : regions) {
            try {
                post(client, region.toString(), event, content.development());
            } catch (Refusal refusal) {
                failures.add(refusal);
            }
        }
        failures.stream().max(Comparator.comparingInt(Refusal::status)).ifPresent(refusal -> {
            throw refusal;
        });
    }

    @Override
    public void close() {
        tokens.close();
    }

    private void post(ClientTokens.Client client, String endpoint, ObjectNode event, boolean development) {
        try {
            URI uri = URI.create(endpoint.replaceFirst("/+$", "") + "/v1/proactiveEvents"
                    + (development ? "/stages/development" : ""));
            Outbound.Response response = tokens.call(
                    client,
                    403,
                    authorization -> outbound.postJson(
                            uri,
                            Map.of(HttpHeaders.AUTHORIZATION, authorization),
                            JsonMapper.shared().writeValueAsBytes(event),
                            LIMITS));
            // 409 says that an earlier try arrived.
            if (response.status() / 100 != 2 && response.status() != 409) {
                throw Pushing.refusal(
                        "Amazon", response, Fields.text(response.json().path("message")), clock.instant());
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new Refusal(502, "PLATFORM_UNREACHABLE", "Amazon cannot be reached: " + e.getMessage());
        }
    }
}
