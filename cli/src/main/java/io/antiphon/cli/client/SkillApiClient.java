package io.antiphon.cli.client;

import io.antiphon.cli.folder.CommandException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Calls the platform's routes for one skill. */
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

    /** Uploads the skill's package. A null endpoint keeps the current endpoint, and an empty string removes it. */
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

    /**
     * Requests an access token for the skill's backend. Returns empty if the secret was rotated or the skill was
     * removed.
     */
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

    /**
     * Returns the scopes that a permission name stands for: the scope with exactly that name, or every scope that
     * contains the name as a segment. For example, "lists" stands for two scopes.
     */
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
                    "There is no permission \"%s\". Use a scope, or a name such as timers, reminders, lists, notifications, email or address."
                            .formatted(name));
        }
        return named;
    }
}
