package io.antiphon.gateway.channel.botframework;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.antiphon.gateway.channel.Fields;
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
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** The tokens with which bots call the connector. */
@Component
class BotTokens implements AutoCloseable {

    private static final Outbound.Limits LIMITS = new Outbound.Limits(Duration.ofSeconds(3), 64 * 1024);
    private static final Duration MARGIN = Duration.ofMinutes(5);

    private final URI login;
    private final Outbound outbound;
    private final Clock clock;

    /** By the password too, so that knowing a bot's id gets nobody its token. */
    private final Cache<BotSettings, Token> tokens = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofDays(1))
            .maximumSize(10_000)
            .build();

    private record Token(String value, Instant renewAt) {}

    BotTokens(BotFrameworkProperties properties, Clock clock) {
        this.login = properties.login();
        this.outbound = new Outbound(new AddressPolicy(List.of(login.getHost())));
        this.clock = clock;
    }

    String of(BotSettings bot) throws IOException {
        Token token = tokens.getIfPresent(bot);
        if (token == null || !clock.instant().isBefore(token.renewAt())) {
            token = fetch(bot);
            tokens.put(bot, token);
        }
        return token.value();
    }

    void forget(BotSettings bot) {
        tokens.invalidate(bot);
    }

    @Override
    public void close() {
        outbound.close();
    }

    private Token fetch(BotSettings bot) throws IOException {
        String form = "grant_type=client_credentials&scope=%s&client_id=%s&client_secret=%s"
                .formatted(
                        URLEncoder.encode("https://api.botframework.com/.default", UTF_8),
                        bot.appId(),
                        URLEncoder.encode(bot.appPassword(), UTF_8));
        Outbound.Response response = outbound.send(
                "POST",
                login.resolve("/" + requireNonNullElse(bot.tenantId(), "botframework.com") + "/oauth2/v2.0/token"),
                Map.of(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_FORM_URLENCODED_VALUE),
                form.getBytes(UTF_8),
                LIMITS);
        JsonNode json = response.json();
        String token = Fields.first(json.path("access_token"))
                .orElseThrow(() -> new IOException(
                        "Microsoft gave the bot no token (HTTP status %d, %s). Check appId, appPassword and tenantId."
                                .formatted(response.status(), Fields.text(json.path("error")))));
        return new Token(
                token,
                clock.instant().plusSeconds(json.path("expires_in").asInt(0)).minus(MARGIN));
    }
}
