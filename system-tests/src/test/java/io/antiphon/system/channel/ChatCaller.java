package io.antiphon.system.channel;

import static io.antiphon.system.support.Json.object;
import static io.antiphon.system.support.Platform.OPERATOR;

import io.antiphon.system.support.Api;
import java.util.UUID;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

final class ChatCaller extends Caller {

    static final String ORIGIN = "https://shop.example";

    private final String token;
    private String key = "";

    ChatCaller(String skill) {
        super(skill, "web-chat", "{'origins': ['" + ORIGIN + "']}");
        this.token = OPERATOR.post("/v1/skills/" + skill + "/users/" + user + "/chat-tokens", "{}")
                .is(200)
                .at("/accessToken");
    }

    String token() {
        return token;
    }

    @Override
    ObjectNode request(Utterance utterance) {
        key = UUID.randomUUID().toString();
        return object(utterance.isLaunch() ? "{'launch': true}" : "{'text': '" + utterance.words() + "'}");
    }

    @Override
    Api signed(Api api, byte[] body) {
        Api browser = api.withToken(token).with("Origin", ORIGIN);
        return key.isEmpty() ? browser : browser.with("Idempotency-Key", key);
    }

    @Override
    Shown read(JsonNode answer) {
        return new Shown(
                answer.get("text").asString(), !answer.get("endSession").asBoolean(), answer);
    }
}
