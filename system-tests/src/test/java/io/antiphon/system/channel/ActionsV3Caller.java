package io.antiphon.system.channel;

import static io.antiphon.system.support.Json.object;

import io.antiphon.system.support.Api;
import io.antiphon.system.support.Platform;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

final class ActionsV3Caller extends Caller {

    private Object sessionParameters = "{}";
    private Object userParameters = "{}";

    ActionsV3Caller(String skill) {
        super(skill, "google-actions", ActionsV2Caller.SETTINGS);
    }

    @Override
    ObjectNode request(Utterance utterance) {
        ObjectNode json = object("""
                {'handler': {'name': 'webhook'}, 'intent': {'name': '%s', 'query': '%s'}, 'scene': {'name': 'Counter'},
                 'session': {'id': '%s', 'params': %s}, 'user': {'locale': 'en-US', 'params': %s},
                 'device': {'capabilities': ['SPEECH', 'RICH_RESPONSE', 'WEB_LINK', 'LONG_FORM_AUDIO']}}""".formatted(
                        utterance.isLaunch() ? "actions.intent.MAIN" : utterance.agentsIntent(),
                        utterance.words(),
                        session,
                        sessionParameters,
                        userParameters));
        utterance
                .slots()
                .forEach((name, value) ->
                        json.withObject("/intent/params").putObject(name).put("resolved", value));
        return json;
    }

    @Override
    Api signed(Api api, byte[] body) {
        return api.with("google-assistant-signature", Platform.GOOGLE.sign(ActionsV2Caller.claims()));
    }

    @Override
    Shown read(JsonNode answer) {
        sessionParameters = answer.at("/session/params");
        userParameters = answer.at("/user/params");
        return new Shown(
                answer.at("/prompt/firstSimple/text").asString(""),
                !answer.at("/scene/next/name").asString("").equals("actions.scene.END_CONVERSATION"),
                answer);
    }
}
