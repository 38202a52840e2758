package io.antiphon.system.channel;

import static io.antiphon.system.support.Json.object;

import io.antiphon.system.support.Api;
import io.antiphon.system.support.KeyServer;
import io.antiphon.system.support.Platform;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

final class ActionsV2Caller extends Caller {

    static final String SETTINGS = "{'projectId': 'tea-project'}";

    private String carried = "";

    ActionsV2Caller(String skill) {
        super(skill, "google-actions", SETTINGS);
    }

    static ObjectNode claims() {
        return KeyServer.claims("'iss': 'https://accounts.google.com', 'aud': 'tea-project'");
    }

    static ObjectNode request(Utterance utterance, String user, String session) {
        return object("""
                {'user': {'userId': '%s', 'locale': 'en-US'}, 'conversation': {'conversationId': '%s'},
                 'inputs': [{'intent': 'actions.intent.%s', 'rawInputs': [{'query': '%s'}]}],
                 'surface': {'capabilities': [{'name': 'actions.capability.SCREEN_OUTPUT'}, {'name': 'actions.capability.WEB_BROWSER'},
                                              {'name': 'actions.capability.MEDIA_RESPONSE_AUDIO'}]}}""".formatted(user, session, utterance.isLaunch() ? "MAIN" : "TEXT", utterance.words()));
    }

    @Override
    ObjectNode request(Utterance utterance) {
        ObjectNode json = request(utterance, user, session);
        json.withObjectProperty("conversation").put("conversationToken", carried);
        return json;
    }

    @Override
    Api signed(Api api, byte[] body) {
        return api.with("Authorization", Platform.GOOGLE.sign(claims()));
    }

    @Override
    Shown read(JsonNode answer) {
        VendorModels.actionsV2(answer);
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
