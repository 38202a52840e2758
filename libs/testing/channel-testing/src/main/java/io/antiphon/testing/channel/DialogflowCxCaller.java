package io.antiphon.testing.channel;

import static io.antiphon.testing.channel.FakePlatforms.GOOGLE;
import static io.antiphon.testing.http.Json.object;

import io.antiphon.testing.http.TestHttpClient;
import java.util.UUID;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Calls the Dialogflow CX channel as an agent with an ID token does. */
public final class DialogflowCxCaller extends ChannelCaller {

    public static final String AGENT = "service-1@gcp-sa-dialogflow.iam.gserviceaccount.com";
    public static final String FLOW = "projects/tea/locations/global/agents/a/flows/f";

    public DialogflowCxCaller(TestHttpClient owner, String skill) {
        super(
                owner,
                skill,
                "dialogflow-cx",
                "{'idToken': {'audience': 'https://tea.example/hook', 'email': '" + AGENT + "'}}");
    }

    public static ObjectNode claims() {
        return FakeKeyServer.claims(
                "'iss': 'https://accounts.google.com', 'aud': 'https://tea.example/hook', 'email': '" + AGENT
                        + "', 'email_verified': true");
    }

    @Override
    public ObjectNode request(Utterance utterance) {
        ObjectNode json = object("""
                {'detectIntentResponseId': '%s', 'languageCode': 'en', 'text': '%s', 'fulfillmentInfo': {'tag': 'tea-room'},
                 'intentInfo': {'displayName': '%s'}, 'pageInfo': {'currentPage': '%s/pages/p'}, 'sessionInfo': {'session': 'projects/tea/sessions/%s'}}""".formatted(
                        UUID.randomUUID(),
                        utterance.words(),
                        utterance.isLaunch() ? "Default Welcome Intent" : utterance.agentsIntent(),
                        FLOW,
                        session));
        utterance
                .slots()
                .forEach((name, value) -> json.withObject("/intentInfo/parameters")
                        .putObject(name)
                        .put("resolvedValue", value));
        return json;
    }

    @Override
    public TestHttpClient signed(TestHttpClient api, byte[] body) {
        return api.withToken(GOOGLE.sign(claims()));
    }

    @Override
    public Shown read(JsonNode answer) {
        VendorResponseParser.dialogflowCx(answer);
        return new Shown(
                answer.at("/fulfillmentResponse/messages/0/text/text/0").asString(""),
                !answer.path("targetPage").asString("").equals(FLOW + "/pages/END_SESSION"),
                answer);
    }
}
