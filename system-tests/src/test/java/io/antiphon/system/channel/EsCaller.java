package io.antiphon.system.channel;

import static io.antiphon.system.support.Json.object;

import io.antiphon.system.support.Api;
import io.antiphon.system.support.Json;
import java.util.UUID;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

final class EsCaller extends Caller {

    static final String SECRET = "a-secret-of-the-agent";

    private final String source;

    EsCaller(String skill, String source) {
        super(skill, "dialogflow-es", "{'headers': {'X-Agent-Secret': '" + SECRET + "'}}");
        this.source = source;
    }

    String sessionPath() {
        return "projects/tea/agent/sessions/" + session;
    }

    @Override
    ObjectNode request(Utterance utterance) {
        String intent = utterance.isLaunch()
                ? "Default Welcome Intent"
                : source.isEmpty() ? "Default Fallback Intent" : utterance.agentsIntent();
        Object payload = switch (source) {
            case "google" -> ActionsV2Caller.request(utterance, user, session);
            case "facebook" -> "{'data': {'sender': {'id': '" + user + "'}}}";
            case "hangouts" -> "{'data': {'event': {'type': 'MESSAGE', 'user': {'name': 'users/" + user + "'}}}}";
            default -> "{}";
        };
        return object("""
                {'responseId': '%s', 'session': '%s', 'originalDetectIntentRequest': {'source': '%s', 'payload': %s},
                 'queryResult': {'queryText': '%s', 'languageCode': 'en', 'intent': {'displayName': '%s'}, 'parameters': %s}}""".formatted(
                        UUID.randomUUID(),
                        sessionPath(),
                        source,
                        payload,
                        utterance.words(),
                        intent,
                        Json.MAPPER.valueToTree(utterance.slots())));
    }

    @Override
    Api signed(Api api, byte[] body) {
        return api.with("X-Agent-Secret", SECRET);
    }

    @Override
    Shown read(JsonNode answer) {
        VendorModels.dialogflowEs(answer);
        return switch (source) {
            case "google" ->
                new Shown(
                        answer.at("/payload/google/richResponse/items/0/simpleResponse/displayText")
                                .asString(""),
                        answer.at("/payload/google/expectUserResponse").asBoolean(),
                        answer);
            default ->
                new Shown(
                        answer.at(
                                        source.equals("facebook")
                                                ? "/fulfillmentMessages/1/payload/facebook/text"
                                                : "/fulfillmentText")
                                .asString(""),
                        answer.at("/outputContexts/0/lifespanCount").asInt(0) > 0,
                        answer);
        };
    }
}
