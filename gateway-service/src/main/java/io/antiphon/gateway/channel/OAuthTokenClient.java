package io.antiphon.gateway.channel;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import io.antiphon.outbound.AddressPolicy;
import io.antiphon.outbound.OutboundHttpClient;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import tools.jackson.databind.JsonNode;

/**
 * Gets access tokens from a platform through the OAuth 2 client credentials grant, and caches each token until shortly
 * before it expires.
 */
public final class OAuthTokenClient implements AutoCloseable {

    private static final OutboundHttpClient.Limits LIMITS =
            new OutboundHttpClient.Limits(Duration.ofSeconds(3), 64 * 1024);
    private static final Duration MAX_CACHE_TIME = Duration.ofDays(1);
    private static final Duration RENEWAL_MARGIN = Duration.ofMinutes(5);

    private final URI loginUrl;
    private final String scope;
    private final OutboundHttpClient outbound;

    /** The cache key includes the secret, so that knowing a client's id is not enough to get its token. */
    private final Cache<OAuthClient, Token> tokens;

    /** A client's credentials. The path is the path of its token endpoint on the platform's login server. */
    public record OAuthClient(String path, String id, String secret) {

        @Override
        public String toString() {
            return "OAuthClient[" + id + "]";
        }
    }

    /** An HTTP call that takes the value of its Authorization header. */
    public interface AuthorizedCall {
        OutboundHttpClient.Response send(String authorization) throws IOException;
    }

    private record Token(String value, Duration cacheTime) {}

    public OAuthTokenClient(URI login, String scope, Clock clock) {
        this.loginUrl = login;
        this.scope = scope;
        this.outbound = new OutboundHttpClient(new AddressPolicy(List.of(login.getHost())));
        this.tokens = Caffeine.newBuilder()
                .ticker(() -> TimeUnit.MILLISECONDS.toNanos(clock.millis()))
                .expireAfter(Expiry.<OAuthClient, Token>writing((client, token) -> token.cacheTime()))
                .maximumSize(10_000)
                .build();
    }

    /**
     * Makes the call. If the response has the status that means a rejected token, repeats the call once with a new
     * token.
     */
    public OutboundHttpClient.Response call(OAuthClient client, int badTokenStatus, AuthorizedCall call)
            throws IOException {
        OutboundHttpClient.Response response = call.send("Bearer " + tokenFor(client));
        if (response.status() != badTokenStatus) {
            return response;
        }
        tokens.invalidate(client);
        return call.send("Bearer " + tokenFor(client));
    }

    @Override
    public void close() {
        outbound.close();
    }

    private String tokenFor(OAuthClient client) throws IOException {
        Token token = tokens.getIfPresent(client);
        if (token == null) {
            token = requestToken(client);
            tokens.put(client, token);
        }
        return token.value();
    }

    private Token requestToken(OAuthClient client) throws IOException {
        String form = "grant_type=client_credentials&scope=%s&client_id=%s&client_secret=%s"
                .formatted(
                        URLEncoder.encode(scope, UTF_8),
                        URLEncoder.encode(client.id(), UTF_8),
                        URLEncoder.encode(client.secret(), UTF_8));
        OutboundHttpClient.Response response = outbound.send(
                "POST",
                loginUrl.resolve(client.path()),
                Map.of(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_FORM_URLENCODED_VALUE),
                form.getBytes(UTF_8),
                LIMITS);
        JsonNode json = response.json();
        String token = ChannelJsonFields.firstText(json.path("access_token"))
                .orElseThrow(() -> new IOException(
                        "%s returned no token (HTTP status %d, %s). Check the credentials in the channel's settings."
                                .formatted(
                                        loginUrl.getHost(),
                                        response.status(),
                                        ChannelJsonFields.text(json.path("error")))));
        long seconds = json.path("expires_in").asInt(0) - RENEWAL_MARGIN.toSeconds();
        return new Token(token, Duration.ofSeconds(Math.clamp(seconds, 0, MAX_CACHE_TIME.toSeconds())));
    }
}
