package io.antiphon.system.channel;

import static io.antiphon.system.support.Json.object;

import io.antiphon.system.support.Api;
import io.antiphon.system.support.KeyServer;
import io.antiphon.system.support.Platform;
import java.util.UUID;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

final class CxCaller extends Caller {

    static final String AGENT = "service-1@gcp-sa-dialogflow.iam.gserviceaccount.com";
    static final String FLOW = "projects/tea/locations/global/agents/a/flows/f";

    CxCaller(String skill) {
        super(
                skill,
                "dialogflow-cx",
                "{'idToken': {'audience': 'https://tea.example/hook', 'email': '" + AGENT + "'}}");
    }

    static ObjectNode claims() {
        return KeyServer.claims("'iss': 'https://accounts.google.com', 'aud': 'https://tea.example/hook', 'email': '"
                + AGENT + "', 'email_verified': true");
    }

    @Override
    ObjectNode request(Utterance utterance) {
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
    Api signed(Api api, byte[] body) {
        return api.withToken(Platform.GOOGLE.sign(claims()));
    }

    @Override
    Shown read(JsonNode answer) {
        VendorModels.dialogflowCx(answer);
        return new Shown(
                answer.at("/fulfillmentResponse/messages/0/text/text/0").asString(""),
                !answer.path("targetPage").asString("").equals(FLOW + "/pages/END_SESSION"),
                answer);
    }
}
