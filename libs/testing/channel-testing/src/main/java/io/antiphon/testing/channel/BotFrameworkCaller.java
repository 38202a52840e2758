package io.antiphon.testing.channel;

import static io.antiphon.testing.channel.FakePlatforms.MICROSOFT;
import static io.antiphon.testing.http.Json.json;
import static io.antiphon.testing.http.Json.object;

import io.antiphon.testing.http.TestHttpClient;
import java.util.List;
import java.util.UUID;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Calls the Bot Framework channel as Microsoft does, and reads the replies from the fake connector. */
public final class BotFrameworkCaller extends ChannelCaller {

    /** The skill's id is also used as the bot's app id. */
    public BotFrameworkCaller(TestHttpClient owner, String skill) {
        super(
                owner,
                skill,
                "bot-framework",
                "{'appId': '%s', 'appPassword': '%s'}".formatted(skill, FakeMicrosoft.PASSWORD));
    }

    public List<JsonNode> posted() {
        return MICROSOFT.postedBy(skill).stream()
                .map(FakeMicrosoft.Posted::activity)
                .filter(activity -> activity.at("/recipient/id").asString().equals(user))
                .toList();
    }

    @Override
    public ObjectNode request(Utterance utterance) {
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
    public TestHttpClient signed(TestHttpClient api, byte[] body) {
        return api.withToken(MICROSOFT.keys().sign(MICROSOFT.claimsFor(skill)));
    }

    @Override
    public Shown read(JsonNode answer) {
        JsonNode activity = posted().getLast();
        VendorResponseParser.activity(activity);
        return new Shown(
                activity.path("text").asString(""),
                activity.path("inputHint").asString("").equals("expectingInput"),
                activity);
    }
}
