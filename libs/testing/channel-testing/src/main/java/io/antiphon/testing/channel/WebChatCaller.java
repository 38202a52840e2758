package io.antiphon.testing.channel;

import static io.antiphon.testing.http.Json.object;

import io.antiphon.testing.http.TestHttpClient;
import java.util.UUID;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Calls the web chat channel as a browser does, with a chat token and an origin. */
public final class WebChatCaller extends ChannelCaller {

    public static final String ORIGIN = "https://shop.example";

    private final String token;
    private String key = "";

    public WebChatCaller(TestHttpClient owner, String skill) {
        super(owner, skill, "web-chat", "{'origins': ['" + ORIGIN + "']}");
        this.token = owner.post("/v1/skills/" + skill + "/users/" + user + "/chat-tokens", "{}")
                .is(200)
                .at("/accessToken");
    }

    public String token() {
        return token;
    }

    @Override
    public ObjectNode request(Utterance utterance) {
        key = UUID.randomUUID().toString();
        return object(utterance.isLaunch() ? "{'launch': true}" : "{'text': '" + utterance.words() + "'}");
    }

    @Override
    public TestHttpClient signed(TestHttpClient api, byte[] body) {
        TestHttpClient browser = api.withToken(token).with("Origin", ORIGIN);
        return key.isEmpty() ? browser : browser.with("Idempotency-Key", key);
    }

    @Override
    public Shown read(JsonNode answer) {
        return new Shown(
                answer.get("text").asString(), !answer.get("endSession").asBoolean(), answer);
    }
}
