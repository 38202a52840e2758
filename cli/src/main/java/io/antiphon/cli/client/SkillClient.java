package io.antiphon.cli.client;

import io.antiphon.cli.folder.UserException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** One skill on a platform. */
public record SkillClient(PlatformClient platform, String id) {

    String path() {
        return "/v1/skills/" + PlatformClient.encoded(id);
    }

    public UserClient user(String userId) {
        return new UserClient(this, userId);
    }

    public JsonNode describe() {
        PlatformClient.Answer answer = platform.send("GET", path());
        if (answer.status() == 404) {
            throw new UserException("%s has no skill %s. Start antiphon dev with its folder, or deploy it."
                    .formatted(platform.url(), id));
        }
        return answer.orThrow();
    }

    /** A null endpoint keeps the last one, and an empty one removes it. */
    public PlatformClient.Answer publish(byte[] zip, @Nullable String endpoint) {
        return platform.putZip(path() + (endpoint == null ? "" : "?endpoint=" + PlatformClient.encoded(endpoint)), zip);
    }

    public String rotateSecret() {
        return platform.send("POST", path() + "/secret")
                .orThrow()
                .path("clientSecret")
                .asString();
    }

    /** A token for the skill's backend. Empty if the secret has been rotated, or the skill removed. */
    public Optional<String> token(String secret, String scope) {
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
    List<String> scopes(String name) {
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
            throw new UserException(
                    "There is no permission \"%s\". Give a scope, or a name such as timers, reminders, lists, notifications, email or address."
                            .formatted(name));
        }
        return named;
    }
}
