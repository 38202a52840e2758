package io.antiphon.testing.channel;

import static io.antiphon.testing.channel.FakePlatforms.AMAZON;
import static io.antiphon.testing.http.Json.object;

import io.antiphon.testing.http.TestHttpClient;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Calls the Alexa channel as Amazon does, and carries the session attributes from turn to turn. */
public final class AlexaCaller extends ChannelCaller {

    private static final FakeAmazonCertificates.Signer SIGNER = AMAZON.signer();

    private @Nullable JsonNode attributes;

    public AlexaCaller(TestHttpClient owner, String skill) {
        super(owner, skill, "alexa", "{'applicationIds': ['amzn1.ask.skill.tea']}");
    }

    @Override
    public ObjectNode request(Utterance utterance) {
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
    public TestHttpClient signed(TestHttpClient api, byte[] body) {
        return SIGNER.sign(api, body);
    }

    @Override
    public Shown read(JsonNode answer) {
        VendorResponseParser.alexa(answer);
        attributes = answer.get("sessionAttributes");
        JsonNode speech = answer.at("/response/outputSpeech");
        return new Shown(
                speech.has("ssml")
                        ? withoutTags(speech.get("ssml").asString())
                        : speech.path("text").asString(""),
                !answer.at("/response/shouldEndSession").asBoolean(true),
                answer);
    }

    private static String withoutTags(String ssml) {
        return ssml.replaceAll("<[^>]*>", "")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&")
                .strip();
    }
}
