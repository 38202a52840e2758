package io.antiphon.system.channel;

import static io.antiphon.system.support.Json.json;
import static io.antiphon.system.support.Json.object;
import static io.antiphon.system.support.Platform.MICROSOFT;

import io.antiphon.system.support.Api;
import io.antiphon.system.support.Microsoft;
import java.util.List;
import java.util.UUID;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

final class BotCaller extends Caller {

    /** The skill's id is its bot's too. */
    BotCaller(String skill) {
        super(skill, "bot-framework", "{'appId': '%s', 'appPassword': '%s'}".formatted(skill, Microsoft.PASSWORD));
    }

    List<JsonNode> posted() {
        return MICROSOFT.postedBy(skill).stream()
                .map(Microsoft.Posted::activity)
                .filter(activity -> activity.at("/recipient/id").asString().equals(user))
                .toList();
    }

    @Override
    ObjectNode request(Utterance utterance) {
        ObjectNode json =
                object("""
                {'type': 'message', 'id': '%s', 'channelId': 'webchat', 'serviceUrl': '%s', 'locale': 'en-US', 'text': '%s',
                 'from': {'id': '%s'}, 'recipient': {'id': 'bot'}, 'conversation': {'id': '%s'}}""".formatted(UUID.randomUUID(), MICROSOFT.serviceUrl(), utterance.words(), user, session));
        return utterance.isLaunch()
                ? json.put("type", "conversationUpdate")
                        .set("membersAdded", json("[{'id': 'bot'}, {'id': '" + user + "'}]"))
                : json;
    }

    @Override
    Api signed(Api api, byte[] body) {
        return api.withToken(MICROSOFT.keys().sign(MICROSOFT.claimsFor(skill)));
    }

    @Override
    Shown read(JsonNode answer) {
        JsonNode activity = posted().getLast();
        VendorModels.activity(activity);
        return new Shown(
                activity.path("text").asString(""),
                activity.path("inputHint").asString("").equals("expectingInput"),
                activity);
    }
}
