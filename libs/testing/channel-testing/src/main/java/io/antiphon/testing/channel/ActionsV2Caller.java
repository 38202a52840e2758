package io.antiphon.testing.channel;

import static io.antiphon.testing.channel.FakePlatforms.GOOGLE;
import static io.antiphon.testing.http.Json.object;

import io.antiphon.testing.http.TestHttpClient;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Calls the Actions on Google channel in the format of version 2. */
public final class ActionsV2Caller extends ChannelCaller {

    public static final String SETTINGS = "{'projectId': 'tea-project'}";

    private String carried = "";

    public ActionsV2Caller(TestHttpClient owner, String skill) {
        super(owner, skill, "google-actions", SETTINGS);
    }

    public static ObjectNode claims() {
        return FakeKeyServer.claims("'iss': 'https://accounts.google.com', 'aud': 'tea-project'");
    }

    public static ObjectNode request(Utterance utterance, String user, String session) {
        return object("""
                {'user': {'userId': '%s', 'locale': 'en-US'}, 'conversation': {'conversationId': '%s'},
                 'inputs': [{'intent': 'actions.intent.%s', 'rawInputs': [{'query': '%s'}]}],
                 'surface': {'capabilities': [{'name': 'actions.capability.SCREEN_OUTPUT'}, {'name': 'actions.capability.WEB_BROWSER'},
                                              {'name': 'actions.capability.MEDIA_RESPONSE_AUDIO'}]}}""".formatted(user, session, utterance.isLaunch() ? "MAIN" : "TEXT", utterance.words()));
    }

    @Override
    public ObjectNode request(Utterance utterance) {
        ObjectNode json = request(utterance, user, session);
        json.withObjectProperty("conversation").put("conversationToken", carried);
        return json;
    }

    @Override
    public TestHttpClient signed(TestHttpClient api, byte[] body) {
        return api.with("Authorization", GOOGLE.sign(claims()));
    }

    @Override
    public Shown read(JsonNode answer) {
        VendorResponseParser.actionsV2(answer);
        carried = answer.path("conversationToken").asString("");
        boolean listens = answer.path("expectUserResponse").asBoolean();
        return new Shown(
                answer.at((listens ? "/expectedInputs/0/inputPrompt/richInitialPrompt" : "/finalResponse/richResponse")
                                + "/items/0/simpleResponse/displayText")
                        .asString(""),
                listens,
                answer);
    }
}
