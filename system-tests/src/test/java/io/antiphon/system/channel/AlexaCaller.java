package io.antiphon.system.channel;

import static io.antiphon.system.support.Json.object;

import io.antiphon.conversation.Speech;
import io.antiphon.system.support.Amazon;
import io.antiphon.system.support.Api;
import io.antiphon.system.support.Platform;
import java.time.Instant;
import java.util.UUID;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

final class AlexaCaller extends Caller {

    private static final Amazon.Signer SIGNER = Platform.AMAZON.signer();

    private JsonNode attributes;

    AlexaCaller(String skill) {
        super(skill, "alexa", "{'applicationIds': ['amzn1.ask.skill.tea']}");
    }

    @Override
    ObjectNode request(Utterance utterance) {
        ObjectNode json =
                object("""
                {'version': '1.0', 'session': {'new': %s, 'sessionId': '%s', 'attributes': %s},
                 'context': {'System': {'application': {'applicationId': 'amzn1.ask.skill.tea'}, 'user': {'userId': '%s'}, 'device': {'supportedInterfaces': {}}}},
                 'request': {'type': 'LaunchRequest', 'requestId': '%s', 'timestamp': '%s', 'locale': 'en-US'}}""".formatted(attributes == null, session, attributes, user, UUID.randomUUID(), Instant.now()));
        if (!utterance.isLaunch()) {
            ObjectNode slots = json.withObjectProperty("request")
                    .put("type", "IntentRequest")
                    .putObject("intent")
                    .put("name", utterance.intent())
                    .putObject("slots");
            utterance
                    .slots()
                    .forEach((name, value) -> slots.set(
                            name,
                            object(
                                    "{'name': '%s', 'value': '%2$s', 'resolutions': {'resolutionsPerAuthority': [{'status': {'code': 'ER_SUCCESS_MATCH'}, 'values': [{'value': {'name': '%2$s'}}]}]}}"
                                            .formatted(name, value))));
        }
        return json;
    }

    @Override
    Api signed(Api api, byte[] body) {
        return SIGNER.sign(api, body);
    }

    @Override
    Shown read(JsonNode answer) {
        VendorModels.alexa(answer);
        attributes = answer.get("sessionAttributes");
        JsonNode speech = answer.at("/response/outputSpeech");
        return new Shown(
                speech.has("ssml")
                        ? Speech.ofSsml(speech.get("ssml").asString()).text()
                        : speech.path("text").asString(""),
                !answer.at("/response/shouldEndSession").asBoolean(true),
                answer);
    }
}
