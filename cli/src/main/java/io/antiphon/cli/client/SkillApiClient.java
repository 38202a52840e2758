package io.antiphon.cli.client;

import io.antiphon.cli.folder.CommandException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** One skill on a platform. */
public record SkillApiClient(PlatformHttpClient platform, String id) {

    String path() {
        return "/v1/skills/" + PlatformHttpClient.urlEncode(id);
    }

    public UserApiClient user(String userId) {
        return new UserApiClient(this, userId);
    }

    public JsonNode describe() {
        PlatformHttpClient.Response response = platform.send("GET", path());
        if (response.status() == 404) {
            throw new CommandException("%s has no skill %s. Start antiphon dev with its folder, or deploy it."
                    .formatted(platform.url(), id));
        }
        return response.orThrow();
    }

    /** A null endpoint keeps the last one, and an empty one removes it. */
    public PlatformHttpClient.Response publish(byte[] zip, @Nullable String endpoint) {
        return platform.putZip(
                path() + (endpoint == null ? "" : "?endpoint=" + PlatformHttpClient.urlEncode(endpoint)), zip);
    }

    public String rotateSecret() {
        return platform.send("POST", path() + "/secret")
                .orThrow()
                .path("clientSecret")
                .asString();
    }

    /** A token for the skill's backend. Empty if the secret has been rotated, or the skill removed. */
    public Optional<String> requestToken(String secret, String scope) {
        String clientId = platform.send("GET", path()).body().path("clientId").asString("");
        return platform.postForm(
                        "/auth/o2/token",
                        Map.of(
                                "grant_type",
                                "client_credentials",
                                "scope",
                                scope,
                                "client_id",
                                clientId,
                                "client_secret",
                                secret))
                .body()
                .path("access_token")
                .stringValueOpt();
    }

    /** The scopes that a name stands for: itself, or all that have it as a part, as "lists" is of two. */
    List<String> resolveScopes(String name) {
        List<String> all = platform.send("GET", path() + "/permissions")
                .orThrow()
                .valueStream()
                .flatMap(JsonNode::valueStream)
                .map(JsonNode::asString)
                .toList();
        List<String> named = all.stream()
                .filter(scope -> scope.equals(name) || scope.contains(":" + name + ":"))
                .toList();
        if (named.isEmpty() || List.of("", "all", "read", "skill", "devices").contains(name)) {
            throw new CommandException(
                    "There is no permission \"%s\". Give a scope, or a name such as timers, reminders, lists, notifications, email or address."
                            .formatted(name));
        }
        return named;
    }
}
