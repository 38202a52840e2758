package io.antiphon.lists.mirror;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.lists.ListApiCall;
import io.antiphon.messages.lists.SaveMirror;
import io.antiphon.outbound.OutboundHttpClient;
import io.antiphon.secrets.Encryptor;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;

/** Calls the List API of a mirror's remote, and caches the access tokens that it fetches. */
@Component
class RemoteListClient {
    static final OutboundHttpClient.Limits LIMITS =
            new OutboundHttpClient.Limits(Duration.ofSeconds(10), 2 * 1024 * 1024);

    /** The error types that concern one list or item. Any other error concerns the whole mirror, which backs off. */
    private static final Set<String> ENTRY_ERROR_TYPES = Set.of(
            "ObjectNotFound",
            "VersionConflict",
            "NameConflict",
            "ImmutableDataModification",
            "MaxLimitReached",
            "InvalidInput");

    private final OutboundHttpClient http;
    private final Encryptor encryptor;
    private final Clock clock;
    private final Cache<EncryptedText, String> tokens =
            Caffeine.newBuilder().expireAfterWrite(Duration.ofMinutes(30)).build();

    /**
     * A successful response, or a rejection of one list or item.
     *
     * @param errorType null for a success
     */
    record Response(JsonNode body, @Nullable String errorType) {

        boolean isRejected() {
            return errorType != null;
        }

        boolean isNotFound() {
            return "ObjectNotFound".equals(errorType);
        }

        JsonNode requireBody() {
            if (isRejected()) {
                throw new RemoteListException("The remote rejected a read with " + errorType + ".");
            }
            return body;
        }

        JsonNode requireArray(String field) {
            if (!requireBody().path(field).isArray()) {
                throw new RemoteListException(
                        "The remote's response has no " + field + ". Check that url points to a List API.");
            }
            return body.path(field);
        }
    }

    RemoteListClient(OutboundHttpClient http, Encryptor encryptor, Clock clock) {
        this.http = http;
        this.encryptor = encryptor;
        this.clock = clock;
    }

    Response call(LeasedMirror mirror, ListApiCall call) {
        String token =
                Optional.ofNullable(tokens.getIfPresent(mirror.credentials())).orElseGet(() -> fetchToken(mirror));
        OutboundHttpClient.Response response = send(
                call.method(),
                mirror.url() + "/" + call.path(),
                Map.of("Authorization", "Bearer " + token),
                call.body());
        JsonNode body = response.json();
        String type = body.path("type").asString("").strip();
        String message = body.path("message").asString(body.path("Message").asString(""));
        if (response.status() / 100 == 2) {
            return new Response(body, null);
        }
        if (response.status() / 100 == 4 && ENTRY_ERROR_TYPES.contains(type) && !message.equals("Rate exceeded")) {
            return new Response(body, type);
        }
        if (response.status() == 401 || response.status() == 403) {
            tokens.invalidate(mirror.credentials());
        }
        throw new RemoteListException(
                "The remote answered with status %d: %s".formatted(response.status(), message),
                response.retryAfter(clock.instant()),
                response.status() / 100 == 4);
    }

    private String fetchToken(LeasedMirror mirror) {
        var credentials =
                JsonMapper.shared().readValue(encryptor.decrypt(mirror.credentials()), SaveMirror.Credentials.class);
        if (credentials.accessToken() != null) {
            return credentials.accessToken();
        }
        OutboundHttpClient.Response response = send(
                "POST",
                requireNonNull(credentials.tokenUrl()),
                credentials.tokenHeaders(),
                JsonNodeFactory.instance.objectNode());
        JsonNode body = response.json();
        String token = body.path("accessToken")
                .stringValueOpt()
                .or(() -> body.path("access_token").stringValueOpt())
                .filter(text -> text.matches("[!-~]+"))
                .orElseThrow(() -> new RemoteListException(
                        "tokenUrl answered with status %d, and no accessToken.".formatted(response.status()),
                        response.retryAfter(clock.instant()),
                        true));
        tokens.put(mirror.credentials(), token);
        return token;
    }

    private OutboundHttpClient.Response send(
            String method, String url, Map<String, String> headers, @Nullable JsonNode body) {
        var all = new HashMap<>(headers);
        all.put("Content-Type", "application/json");
        try {
            return http.send(
                    method,
                    URI.create(url),
                    all,
                    body == null ? null : JsonMapper.shared().writeValueAsBytes(body),
                    LIMITS);
        } catch (IOException e) {
            throw new RemoteListException("The remote cannot be reached: " + e.getMessage());
        }
    }
}
