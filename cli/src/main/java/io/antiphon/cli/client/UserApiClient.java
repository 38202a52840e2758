package io.antiphon.cli.client;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One user of one skill. */
public record UserApiClient(SkillApiClient skill, String id) {

    /**
     * Takes a turn, and gives the reply as far as the channel shows it.
     *
     * @param input such as {@code text} or {@code launch}, with its value
     */
    public JsonNode sendTurn(String channel, @Nullable String locale, Map<String, Object> input) {
        return simulate(channel, locale, input).path("reply");
    }

    /** Takes a turn, and gives the reply together with the inspection of what went on. */
    public JsonNode simulate(String channel, @Nullable String locale, Map<String, Object> input) {
        var body = new HashMap<>(input);
        body.put("userId", id);
        Optional.ofNullable(locale).ifPresent(tag -> body.put("locale", tag));
        return platform()
                .send("POST", skill.path() + "/simulations?channel=" + PlatformHttpClient.urlEncode(channel), body)
                .orThrow();
    }

    /** Changes their settings, and gives them all. */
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

    /** All that the skill holds on them, with their alerts, lists and inbox. */
    public JsonNode export() {
        return platform().send("GET", path()).orThrow();
    }

    public void erase() {
        platform().send("DELETE", path()).orThrow();
    }

    /** Their inbox from its oldest item on, until the connection ends. */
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
