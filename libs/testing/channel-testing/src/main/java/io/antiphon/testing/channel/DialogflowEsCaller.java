package io.antiphon.testing.channel;

import static io.antiphon.testing.http.Json.object;

import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.TestHttpClient;
import java.util.UUID;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Calls the Dialogflow ES channel as an agent with a secret header does. The source names the platform behind the
 * agent.
 */
public final class DialogflowEsCaller extends ChannelCaller {

    public static final String SECRET = "a-secret-of-the-agent";

    private final String source;

    public DialogflowEsCaller(TestHttpClient owner, String skill, String source) {
        super(owner, skill, "dialogflow-es", "{'headers': {'X-Agent-Secret': '" + SECRET + "'}}");
        this.source = source;
    }

    public String sessionPath() {
        return "projects/tea/agent/sessions/" + session;
    }

    @Override
    public ObjectNode request(Utterance utterance) {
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
    public TestHttpClient signed(TestHttpClient api, byte[] body) {
        return api.with("X-Agent-Secret", SECRET);
    }

    @Override
    public Shown read(JsonNode answer) {
        VendorResponseParser.dialogflowEs(answer);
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
