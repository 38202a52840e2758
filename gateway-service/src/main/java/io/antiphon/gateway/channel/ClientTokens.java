package io.antiphon.gateway.channel;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.antiphon.outbound.AddressPolicy;
import io.antiphon.outbound.Outbound;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import tools.jackson.databind.JsonNode;

/** The tokens that a platform gives for a client's id and secret, each kept until shortly before it expires. */
public final class ClientTokens implements AutoCloseable {

    private static final Outbound.Limits LIMITS = new Outbound.Limits(Duration.ofSeconds(3), 64 * 1024);
    private static final Duration MARGIN = Duration.ofMinutes(5);

    private final URI login;
    private final String scope;
    private final Outbound outbound;
    private final Clock clock;

    /** By the secret too, so that knowing a client's id gets nobody its token. */
    private final Cache<Client, Token> tokens = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofDays(1))
            .maximumSize(10_000)
            .build();

    /** The path is that of its token endpoint at the platform's login. */
    public record Client(String path, String id, String secret) {

        @Override
        public String toString() {
            return "Client[" + id + "]";
        }
    }

    /** A call with the value of its Authorization header. */
    public interface Call {
        Outbound.Response with(String authorization) throws IOException;
    }

    private record Token(String value, Instant renewAt) {}

    public ClientTokens(URI login, String scope, Clock clock) {
        this.login = login;
        this.scope = scope;
        this.outbound = new Outbound(new AddressPolicy(List.of(login.getHost())));
        this.clock = clock;
    }

    /** Makes the call, and once more with a new token if the platform answers with the given status. */
    public Outbound.Response call(Client client, int ofABadToken, Call call) throws IOException {
        Outbound.Response response = call.with("Bearer " + of(client));
        if (response.status() != ofABadToken) {
            return response;
        }
        tokens.invalidate(client);
        return call.with("Bearer " + of(client));
    }

    @Override
    public void close() {
        outbound.close();
    }

    private String of(Client client) throws IOException {
        Token token = tokens.getIfPresent(client);
        if (token == null || !clock.instant().isBefore(token.renewAt())) {
            token = fetch(client);
            tokens.put(client, token);
        }
        return token.value();
    }

    private Token fetch(Client client) throws IOException {
        String form = "grant_type=client_credentials&scope=%s&client_id=%s&client_secret=%s"
                .formatted(
                        URLEncoder.encode(scope, UTF_8),
                        URLEncoder.encode(client.id(), UTF_8),
                        URLEncoder.encode(client.secret(), UTF_8));
        Outbound.Response response = outbound.send(
                "POST",
                login.resolve(client.path()),
                Map.of(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_FORM_URLENCODED_VALUE),
                form.getBytes(UTF_8),
                LIMITS);
        JsonNode json = response.json();
        String token = Fields.first(json.path("access_token"))
                .orElseThrow(() -> new IOException(
                        "%s gave no token (HTTP status %d, %s). Check the credentials in the channel's settings."
                                .formatted(login.getHost(), response.status(), Fields.text(json.path("error")))));
        return new Token(
                token,
                clock.instant().plusSeconds(json.path("expires_in").asInt(0)).minus(MARGIN));
    }
}
