package io.antiphon.lists.mirror;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.antiphon.messages.lists.ListCall;
import io.antiphon.messages.lists.SaveMirror;
import io.antiphon.outbound.Outbound;
import io.antiphon.messages.Sealed;
import io.antiphon.secrets.Vault;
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

/** Calls remotes' List APIs. */
@Component
class Remotes {
    static final Outbound.Limits LIMITS = new Outbound.Limits(Duration.ofSeconds(10), 2 * 1024 * 1024);

    /** The refusals that are about the list or item itself, and not about us or the remote's state. */
    private static final Set<String> VERDICTS = Set.of(
            "ObjectNotFound",
            "VersionConflict",
            "NameConflict",
            "ImmutableDataModification",
            "MaxLimitReached",
            "InvalidInput");

    private final Outbound outbound;
    private final Vault vault;
    private final Clock clock;
    private final Cache<Sealed, String> tokens =
            Caffeine.newBuilder().expireAfterWrite(Duration.ofMinutes(30)).build();

    /** The refusal is empty for a success. */
    record Answer(JsonNode body, String refusal) {
        boolean isMissing() {
            return refusal.equals("ObjectNotFound");
        }

        JsonNode required() {
            if (!refusal.isEmpty()) {
                throw new RemoteException("The remote refused a read with " + refusal + ".");
            }
            return body;
        }

        JsonNode array(String field) {
            if (!required().path(field).isArray()) {
                throw new RemoteException("The remote's answer has no " + field + ". Is url that of a List API?");
            }
            return body.path(field);
        }
    }

    Remotes(Outbound outbound, Vault vault, Clock clock) {
        this.outbound = outbound;
        this.vault = vault;
        this.clock = clock;
    }

    Answer call(Mirror mirror, ListCall call) {
        String token =
                Optional.ofNullable(tokens.getIfPresent(mirror.credentials())).orElseGet(() -> login(mirror));
        Outbound.Response response = send(
                call.method(),
                mirror.url() + "/" + call.path(),
                Map.of("Authorization", "Bearer " + token),
                call.body());
        JsonNode body = response.json();
        String type = body.path("type").asString("").strip();
        String message = body.path("message").asString(body.path("Message").asString(""));
        if (response.status() / 100 == 2) {
            return new Answer(body, "");
        }
        if (response.status() / 100 == 4 && VERDICTS.contains(type) && !message.equals("Rate exceeded")) {
            return new Answer(body, type);
        }
        if (response.status() == 401 || response.status() == 403) {
            tokens.invalidate(mirror.credentials());
        }
        throw new RemoteException(
                "The remote answered with status %d: %s".formatted(response.status(), message),
                response.retryAfter(clock.instant()),
                response.status() / 100 == 4);
    }

    private String login(Mirror mirror) {
        var credentials = JsonMapper.shared().readValue(vault.open(mirror.credentials()), SaveMirror.Credentials.class);
        if (credentials.accessToken() != null) {
            return credentials.accessToken();
        }
        Outbound.Response response = send(
                "POST",
                requireNonNull(credentials.tokenUrl()),
                credentials.tokenHeaders(),
                JsonNodeFactory.instance.objectNode());
        JsonNode body = response.json();
        String token = body.path("accessToken")
                .stringValueOpt()
                .or(() -> body.path("access_token").stringValueOpt())
                .filter(text -> text.matches("[!-~]+"))
                .orElseThrow(() -> new RemoteException(
                        "tokenUrl answered with status %d, and no accessToken.".formatted(response.status()),
                        response.retryAfter(clock.instant()),
                        true));
        tokens.put(mirror.credentials(), token);
        return token;
    }

    private Outbound.Response send(String method, String url, Map<String, String> headers, @Nullable JsonNode body) {
        var all = new HashMap<>(headers);
        all.put("Content-Type", "application/json");
        try {
            return outbound.send(
                    method,
                    URI.create(url),
                    all,
                    body == null ? null : JsonMapper.shared().writeValueAsBytes(body),
                    LIMITS);
        } catch (IOException e) {
            throw new RemoteException("The remote cannot be reached: " + e.getMessage());
        }
    }
}
