package io.antiphon.gateway.channel.alexa;

import io.antiphon.alexa.AlexaChannelSettings;
import io.antiphon.alexa.PermissionScopes;
import io.antiphon.gateway.channel.ChannelJsonFields;
import io.antiphon.gateway.channel.OAuthTokenClient;
import io.antiphon.gateway.channel.PushChannel;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.gateway.PushToChannel;
import io.antiphon.outbound.OutboundHttpClient;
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

/** Forwards proactive events to Amazon's API, so that Alexa devices announce them. */
@Component
class ProactiveEventsClient implements AutoCloseable {

    private static final OutboundHttpClient.Limits LIMITS =
            new OutboundHttpClient.Limits(Duration.ofSeconds(4), 64 * 1024);

    private final List<URI> regions;
    private final OAuthTokenClient tokens;
    private final OutboundHttpClient outbound;
    private final Clock clock;

    ProactiveEventsClient(AlexaChannelProperties properties, OutboundHttpClient outbound, Clock clock) {
        this.regions = properties.regions();
        this.tokens = new OAuthTokenClient(properties.login(), PermissionScopes.PROACTIVE_EVENTS, clock);
        this.outbound = outbound;
        this.clock = clock;
    }

    /** Returns the user's push address: their id and the regional endpoint that a signed request names. */
    static @Nullable JsonNode addressIn(JsonNode envelope, String userId) {
        return ChannelJsonFields.firstText(envelope.at("/context/System/apiEndpoint"))
                .map(endpoint ->
                        ChannelJsonFields.newObject().put("userId", userId).put("apiEndpoint", endpoint))
                .orElse(null);
    }

    void send(AlexaChannelSettings settings, @Nullable JsonNode address, PushToChannel.Content content) {
        if (settings.clientId() == null || settings.clientSecret() == null || content.event() == null) {
            throw PushChannel.notConfigured();
        }
        var client = new OAuthTokenClient.OAuthClient("/auth/o2/token", settings.clientId(), settings.clientSecret());
        ObjectNode event = content.event().deepCopy();
        event.withArrayProperty("localizedAttributes");
        ObjectNode audience = event.putObject("relevantAudience")
                .put("type", address == null ? "Multicast" : "Unicast")
                .putObject("payload");
        if (address != null) {
            audience.set("user", address.path("userId"));
            post(client, ChannelJsonFields.text(address.path("apiEndpoint")), event, content.development());
            return;
        }
        // A failure in one region must not stop the event from reaching the other regions.
        var failures = new ArrayList<ServiceException>();
        for (URI region : regions) {
            try {
                post(client, region.toString(), event, content.development());
            } catch (ServiceException error) {
                failures.add(error);
            }
        }
        failures.stream().max(Comparator.comparingInt(ServiceException::status)).ifPresent(error -> {
            throw error;
        });
    }

    @Override
    public void close() {
        tokens.close();
    }

    private void post(OAuthTokenClient.OAuthClient client, String endpoint, ObjectNode event, boolean development) {
        try {
            URI uri = URI.create(endpoint.replaceFirst("/+$", "") + "/v1/proactiveEvents"
                    + (development ? "/stages/development" : ""));
            OutboundHttpClient.Response response = tokens.call(
                    client,
                    403,
                    authorization -> outbound.postJson(
                            uri,
                            Map.of(HttpHeaders.AUTHORIZATION, authorization),
                            JsonMapper.shared().writeValueAsBytes(event),
                            LIMITS));
            // Status 409 means that an earlier attempt has arrived.
            if (response.status() / 100 != 2 && response.status() != 409) {
                throw PushChannel.platformError(
                        "Amazon",
                        response,
                        ChannelJsonFields.text(response.json().path("message")),
                        clock.instant());
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new ServiceException(502, "PLATFORM_UNREACHABLE", "Amazon cannot be reached: " + e.getMessage());
        }
    }
}
