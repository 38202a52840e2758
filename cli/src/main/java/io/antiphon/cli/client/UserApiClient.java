package io.antiphon.cli.client;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Calls the platform's routes for one user of one skill. */
public record UserApiClient(SkillApiClient skill, String id) {

    /**
     * Simulates a turn, and returns the parts of the reply that the channel shows.
     *
     * @param input the input field, such as {@code text} or {@code launch}, with its value
     */
    public JsonNode sendTurn(String channel, @Nullable String locale, Map<String, Object> input) {
        return simulate(channel, locale, input).path("reply");
    }

    /** Simulates a turn, and returns the reply together with the inspection of the turn's steps. */
    public JsonNode simulate(String channel, @Nullable String locale, Map<String, Object> input) {
        var body = new HashMap<>(input);
        body.put("userId", id);
        if (locale != null) {
            body.put("locale", locale);
        }
        return platform()
                .send("POST", skill.path() + "/simulations?channel=" + PlatformHttpClient.urlEncode(channel), body)
                .orThrow();
    }

    /** Changes the given settings of the user, and returns all of the user's settings. */
    public JsonNode updateSettings(Object settings) {
        return platform().send("PUT", path(), settings).orThrow();
    }

    public void setPermission(String name, boolean granted) {
        var scopes = new TreeSet<>(updateSettings(Map.of())
                .path("permissions")
                .valueStream()
                .map(JsonNode::asString)
                .toList());
        skill.resolveScopes(name).forEach(granted ? scopes::add : scopes::remove);
        updateSettings(Map.of("permissions", scopes));
    }

    /** Returns all data that the skill holds on the user, including alerts, lists and the inbox. */
    public JsonNode export() {
        return platform().send("GET", path()).orThrow();
    }

    public void erase() {
        platform().send("DELETE", path()).orThrow();
    }

    /** Streams the user's inbox, starting with the oldest item, until the connection closes. */
    public Stream<JsonNode> streamInbox() {
        return platform()
                .streamLines(path() + "/inbox/stream")
                .filter(line -> line.startsWith("data:"))
                .map(line -> JsonMapper.shared().readTree(line.substring("data:".length())));
    }

    private PlatformHttpClient platform() {
        return skill.platform();
    }

    private String path() {
        return skill.path() + "/users/" + PlatformHttpClient.urlEncode(id);
    }
}
