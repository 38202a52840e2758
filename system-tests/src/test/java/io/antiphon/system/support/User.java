package io.antiphon.system.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.TestHttpClient;
import java.net.URLEncoder;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** Calls the API for one user of one skill, as the user's partner does. */
public record User(TestHttpClient api, String skill, String id) {

    public String path() {
        return "/v1/skills/" + skill + "/users/" + URLEncoder.encode(id, UTF_8).replace("+", "%20");
    }

    public User withIdempotencyKey(String key) {
        return new User(api.with("Idempotency-Key", key), skill, id);
    }

    /** Takes a turn. The request has the given fields and the user's id. */
    public Response turn(String fields) {
        return api.post(
                "/v1/skills/" + skill + "/turns",
                Json.object("{" + fields + "}").put("userId", id).toString());
    }

    public Response launch() {
        return turn("'launch': true");
    }

    public Response say(String text) {
        return turn("'text': " + Json.MAPPER.writeValueAsString(text));
    }

    public Response set(String fields) {
        return api.put(path(), "{" + fields + "}");
    }

    public Response export() {
        return api.get(path()).is(200);
    }

    public List<JsonNode> inbox() {
        return api.get(path() + "/inbox")
                .is(200)
                .body()
                .get("items")
                .valueStream()
                .toList();
    }

    public List<String> inboxTexts() {
        return inbox().stream().map(item -> item.get("text").asString()).toList();
    }

    /** Returns a client with a bearer token for this user, as the skill would have. */
    public TestHttpClient asSkill() {
        return api.withToken(api.post(path() + "/tokens", "{}").is(200).at("/accessToken"));
    }
}
