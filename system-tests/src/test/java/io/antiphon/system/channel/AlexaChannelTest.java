package io.antiphon.system.channel;

import static io.antiphon.system.support.Platform.ANYONE;
import static io.antiphon.system.support.Platform.OPERATOR;
import static io.antiphon.testing.channel.FakePlatforms.AMAZON;
import static io.antiphon.testing.http.Json.json;
import static io.antiphon.testing.http.Json.object;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.system.support.Platform;
import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.StubSkill.Answer;
import io.antiphon.system.support.YamlTestSkill;
import io.antiphon.testing.channel.FakeAmazonCertificates.Signer;
import io.antiphon.testing.http.LoopbackHttpServer;
import io.antiphon.testing.http.Response;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

class AlexaChannelTest {

    private static final Signer SIGNER = AMAZON.signer();
    private static final Duration DAY = Duration.ofDays(1);

    private final StubSkill skill = new StubSkill(OPERATOR);
    private final String route = skill.path() + "/channels/alexa";
    private final ObjectNode envelope = object("""
            {'version': '1.0',
             'session': {'new': false, 'sessionId': 's1', 'attributes': {'turns': 4},
                         'application': {'applicationId': 'amzn1.ask.skill.mine'}, 'user': {'userId': 'amzn1.ask.account.A'}},
             'context': {'System': {'application': {'applicationId': 'amzn1.ask.skill.mine'}, 'user': {'userId': 'amzn1.ask.account.A'},
                                    'apiEndpoint': 'https://api.eu.amazonalexa.com', 'apiAccessToken': 'token-of-amazon'}},
             'request': {'type': 'IntentRequest', 'requestId': 'r1', 'timestamp': '%s', 'locale': 'en-GB', 'intent': {'name': 'Zählen'}}}
            """.formatted(Instant.now()));

    @BeforeEach
    void connect() {
        OPERATOR.put(route, "{'applicationIds': ['amzn1.ask.skill.other', 'amzn1.ask.skill.mine']}")
                .is(204);
    }

    @AfterEach
    void stop() {
        skill.close();
    }

    @Test
    void signedRequestReachesTheSkillWithAmazonsEndpointAndTokenIntact() {
        Response response = send(SIGNER).is(200);

        assertThat(response.body()).isEqualTo(json("""
                {'version': '1.0', 'sessionAttributes': {'turns': 5},
                 'response': {'outputSpeech': {'type': 'PlainText', 'text': 'Turn 5'}, 'shouldEndSession': false}}"""));
        ObjectNode received = (ObjectNode) skill.lastCall().envelope();
        received.withObjectProperty("context").remove("Antiphon");
        assertThat(received).isEqualTo(envelope);
    }

    @Test
    void retryRunsOnceAndTheUsersDataLastsUnderAPrefixedId() {
        skill.answers(StubSkill::countInUserData);

        send(SIGNER).is(200);
        stamp(Duration.ofSeconds(2));
        send(SIGNER).is(200);
        envelope.withObjectProperty("request").put("requestId", "r2");
        send(SIGNER).is(200);

        assertThat(skill.user("alexa:amzn1.ask.account.A").export().at("/data/count"))
                .isEqualTo("2");
    }

    @Test
    void simulationNeedsNoSettingsOrTimestampAndUsesOurServices() {
        OPERATOR.delete(route).is(204);
        stamp(DAY.negated());

        OPERATOR.post(route, envelope.toString()).is(200);

        assertThat(skill.lastCall().at("/context/System/apiEndpoint")).isEqualTo(ANYONE.url());
        assertThat(skill.lastCall().body() + Platform.everythingStored())
                .doesNotContain("amazonalexa.com", "token-of-amazon");
        Platform.newPartner().post(route, envelope.toString()).isProblem(404, "no skill");
        ANYONE.withKey("wrong").post(route, envelope.toString()).isProblem(401, "is wrong");
    }

    @Test
    void failedSkillGivesAlexaAnApologyAndTheAttributesThatItSent() {
        skill.answers(call -> new Answer(500, ""));

        Response response = send(SIGNER).is(200);

        assertThat(response.at("/response/outputSpeech/text")).startsWith("Sorry");
        assertThat(response.at("/sessionAttributes/turns")).isEqualTo("4");
    }

    @Test
    void skillIsToldItsFirstApplicationIdOnOtherChannels() {
        skill.newUser().launch();

        assertThat(skill.lastCall().at("/session/application/applicationId")).isEqualTo("amzn1.ask.skill.other");
    }

    @Test
    void scriptsNeedsAreMetByAmazonAcrossTheSessionThatItEndsToAsk() {
        var granted = new AtomicBoolean();
        var script = new YamlTestSkill();
        script.publish("on: {CountIntent: {needs: [account, name], say: '{{profile.name}} with {{accessToken}}?'}}")
                .is(200);
        String own = script.path() + "/channels/alexa";
        OPERATOR.put(own, "{'applicationIds': ['amzn1.ask.skill.mine']}").is(204);
        Function<String, Response> sending = request -> {
            envelope.withObjectProperty("request").setAll(object(request));
            byte[] body = envelope.toString().getBytes(UTF_8);
            return SIGNER.sign(ANYONE, body).send("POST", own, body).is(200);
        };
        try (var amazon = new LoopbackHttpServer(exchange -> LoopbackHttpServer.answer(
                exchange,
                granted.get()
                                && exchange.getRequestURI().getPath().endsWith("givenName")
                                && exchange.getRequestHeaders()
                                        .getFirst("Authorization")
                                        .equals("Bearer token-of-amazon")
                        ? 200
                        : 403,
                "\"Sam\""))) {
            envelope.withObject("/context/System")
                    .put("apiEndpoint", amazon.url())
                    .withObjectProperty("user")
                    .put("accessToken", "linked");

            Response asking = sending.apply("{'intent': {'name': 'CountIntent'}}");
            granted.set(true);
            Response resumed = sending.apply("{'type': 'Connections.Response', 'requestId': 'r2', 'token': '%s'}"
                    .formatted(asking.at("/response/directives/0/token")));

            assertThat(asking.at("/response/directives/0/name") + " " + asking.at("/response/shouldEndSession"))
                    .isEqualTo("AskFor true");
            assertThat(resumed.at("/response/outputSpeech/text")).isEqualTo("Sam with linked?");
        }
    }

    private void stamp(Duration fromNow) {
        envelope.withObjectProperty("request")
                .put("timestamp", Instant.now().plus(fromNow).toString());
    }

    private Response send(Signer signer) {
        byte[] body = envelope.toPrettyString().getBytes(UTF_8);
        return signer.sign(ANYONE, body).send("POST", route, body);
    }
}
