package io.antiphon.testing.channel;

import static io.antiphon.testing.channel.FakePlatforms.GOOGLE;
import static io.antiphon.testing.http.Json.object;

import io.antiphon.testing.http.TestHttpClient;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Calls the Actions on Google channel in the format of version 3. */
public final class ActionsV3Caller extends ChannelCaller {

    private Object sessionParameters = "{}";
    private Object userParameters = "{}";

    public ActionsV3Caller(TestHttpClient owner, String skill) {
        super(owner, skill, "google-actions", ActionsV2Caller.SETTINGS);
    }

    @Override
    public ObjectNode request(Utterance utterance) {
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
    public TestHttpClient signed(TestHttpClient api, byte[] body) {
        return api.with("google-assistant-signature", GOOGLE.sign(ActionsV2Caller.claims()));
    }

    @Override
    public Shown read(JsonNode answer) {
        sessionParameters = answer.at("/session/params");
        userParameters = answer.at("/user/params");
        return new Shown(
                answer.at("/prompt/firstSimple/text").asString(""),
                !answer.at("/scene/next/name").asString("").equals("actions.scene.END_CONVERSATION"),
                answer);
    }
}
