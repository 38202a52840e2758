package io.antiphon.system.channel;

import static io.antiphon.system.support.Platform.ANYONE;
import static io.antiphon.system.support.Platform.OPERATOR;
import static io.antiphon.testing.channel.FakePlatforms.GOOGLE;
import static io.antiphon.testing.channel.FakePlatforms.MICROSOFT;
import static io.antiphon.testing.http.Json.json;
import static io.antiphon.testing.http.Json.object;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.embedded.FreePorts;
import io.antiphon.system.support.Platform;
import io.antiphon.system.support.Scripted;
import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.User;
import io.antiphon.testing.SettableClock;
import io.antiphon.testing.channel.ActionsV2Caller;
import io.antiphon.testing.channel.ActionsV3Caller;
import io.antiphon.testing.channel.BotFrameworkCaller;
import io.antiphon.testing.channel.ChannelCaller;
import io.antiphon.testing.channel.DialogflowCxCaller;
import io.antiphon.testing.channel.DialogflowEsCaller;
import io.antiphon.testing.channel.FakeKeyServer;
import io.antiphon.testing.channel.Utterance;
import io.antiphon.testing.http.Api;
import io.antiphon.testing.http.Loopback;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.node.ObjectNode;

/** Who gets past Google's and Microsoft's channels. */
class VerificationTest {

    private static final Utterance COUNT = Utterance.of("count", "CountIntent");

    private final StubSkill skill = new StubSkill(OPERATOR);

    @AfterEach
    void stop() {
        skill.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'aud': 'another-bot'                 | audience
            'iss': 'https://accounts.google.com' | issuer
            'iss': null                          | issuer
            'exp': 1000                          | expiry
            'exp': null                          | expiry
            'nbf': 9000000000                    | expiry
            'serviceurl': 'https://example.com/' | service-url
            'serviceurl': null                   | service-url
            """)
    void botFrameworksTokenMustHaveEveryClaimRight(String claim, String check) {
        var user = new BotFrameworkCaller(OPERATOR, skill.id());

        assertFailed(
                check,
                user,
                ANYONE.withToken(
                        MICROSOFT.keys().sign(MICROSOFT.claimsFor(skill.id()).setAll(object("{" + claim + "}")))));
        assertThat(MICROSOFT.loginsOf(skill.id())).isEmpty();
    }

    @Test
    void tokenMustBeSignedByThePlatformWithAKeyForThatChannel() {
        var user = new BotFrameworkCaller(OPERATOR, skill.id());
        ObjectNode claims = MICROSOFT.claimsFor(skill.id());
        String payload = MICROSOFT.keys().sign(claims).split("\\.", -1)[1];

        assertFailed("credentials", user, ANYONE);
        assertFailed("signature", user, ANYONE.withToken("nonsense"));
        assertFailed(
                "signature",
                user,
                ANYONE.withToken(
                        FakeKeyServer.sign(FakeKeyServer.newKey(MICROSOFT.keys().keyId()), claims)));
        assertFailed("signature", user, ANYONE.withToken(GOOGLE.sign(claims)));
        for (String algorithm : List.of("none", "HS256")) {
            String header = Base64.getUrlEncoder()
                    .encodeToString("{\"alg\":\"%s\",\"kid\":\"%s\"}"
                            .formatted(algorithm, MICROSOFT.keys().keyId())
                            .getBytes(UTF_8));
            assertFailed("signature", user, ANYONE.withToken(header + "." + payload + ".c2ln"));
        }
        user.post(user.request(COUNT).put("channelId", "slack")).isProblem(401, "not endorsed");
    }

    @Test
    void ourTokenNeverGoesToAnAddressThatMicrosoftDidNotSign() {
        var calls = new AtomicInteger();
        var script = new Scripted();
        try (var stranger =
                new Loopback(exchange -> Loopback.answer(exchange, 200, String.valueOf(calls.incrementAndGet())))) {
            script.publish("on: {CountIntent: {say: {message: Hi?, native: {bot-framework: {serviceUrl: '"
                            + stranger.url() + "'}}}}}")
                    .is(200);
            var user = new BotFrameworkCaller(OPERATOR, script.id());
            ObjectNode activity = user.request(COUNT).put("serviceUrl", stranger.url());

            user.post(activity).isProblem(401, "serviceurl");
            assertThat(OPERATOR.post(user.route(), activity.toString()).is(200).at("/activities/0/text"))
                    .isEqualTo("Hi?");
            assertThat(new User(OPERATOR, script.id(), "bot-framework:webchat:" + user.userId())
                            .export()
                            .body()
                            .get("addresses"))
                    .isEmpty();
            assertThat(user.say(COUNT).text()).isEqualTo("Hi?");
            assertThat(calls).hasValue(0);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'aud': 'https://other.example/hook'        | audience
            'email': 'anyone@iam.gserviceaccount.com'  | caller
            'email_verified': false                    | caller
            'iss': 'https://api.botframework.com'      | issuer
            'exp': 1000                                | expiry
            """)
    void dialogflowsTokenMustBeTheAgentsOwn(String claim, String check) {
        assertFailed(
                check,
                new DialogflowCxCaller(OPERATOR, skill.id()),
                ANYONE.withToken(GOOGLE.sign(DialogflowCxCaller.claims().setAll(object("{" + claim + "}")))));
    }

    @Test
    void actionsTokenMustBeTheAssistantsForThisProject() {
        assertFailed(
                "audience",
                new ActionsV2Caller(OPERATOR, skill.id()),
                ANYONE.with(
                        "Authorization", GOOGLE.sign(ActionsV2Caller.claims().put("aud", "other"))));
        assertFailed(
                "caller",
                new ActionsV3Caller(OPERATOR, skill.id()),
                ANYONE.with(
                        "google-assistant-signature",
                        GOOGLE.sign(ActionsV2Caller.claims().put("azp", "an account"))));
    }

    @Test
    void everySecretInTheSettingsMustBeSent() {
        var user = new DialogflowEsCaller(OPERATOR, skill.id(), "");
        OPERATOR.put(
                        user.route(),
                        "{'basic': {'username': 'agent', 'password': 'pässword: long enough'}, 'headers': {'X-Agent-Secret': '"
                                + DialogflowEsCaller.SECRET + "'}}")
                .is(204);
        Api basic = ANYONE.with(
                "Authorization",
                "Basic " + Base64.getEncoder().encodeToString("agent:pässword: long enough".getBytes(UTF_8)));

        assertFailed("credentials", user, basic);
        assertFailed("credentials", user, basic.with("X-Agent-Secret", "wrong"));
        assertFailed("credentials", user, ANYONE.with("X-Agent-Secret", DialogflowEsCaller.SECRET));
        basic.with("x-agent-secret", DialogflowEsCaller.SECRET)
                .post(user.route(), user.request(COUNT).toString())
                .is(200);
        assertThat(Platform.everythingStored()).doesNotContain(DialogflowEsCaller.SECRET, "long enough");
    }

    @Test
    void keysAreRememberedFollowARotationAndOutlastAnOutage() {
        var clock = new SettableClock();
        int port = FreePorts.next();
        var user = new ActionsV2Caller(OPERATOR, skill.id());
        try (var keys = new FakeKeyServer();
                var gateway = Platform.anotherGateway(port, clock, "antiphon.google.keys=" + keys.url())) {
            // A ping is verified like any call, and needs no other service, whose clock would differ.
            String ping = user.request(Utterance.LAUNCH)
                    .set("inputs", json("[{'arguments': [{'name': 'is_health_check'}]}]"))
                    .toString();
            Supplier<String> token = () -> keys.sign(
                    ActionsV2Caller.claims().put("exp", clock.instant().getEpochSecond() + 600));
            ToIntFunction<String> status = signed -> Api.at("http://127.0.0.1:" + port)
                    .withToken(signed)
                    .post(user.route(), ping)
                    .status();
            String old = token.get();

            assertThat(Stream.of(old, old, GOOGLE.sign(ActionsV2Caller.claims()))
                            .mapToInt(status))
                    .containsExactly(200, 200, 401);
            assertThat(keys.fetches()).isOne();

            keys.rotate();
            clock.advance(Duration.ofMinutes(1));
            assertThat(Stream.of(token.get(), old).mapToInt(status)).containsExactly(200, 401);

            keys.goDown();
            clock.advance(Duration.ofDays(2));
            assertThat(status.applyAsInt(token.get())).isEqualTo(200);
            clock.advance(Duration.ofDays(2));
            assertThat(status.applyAsInt(token.get())).isEqualTo(503);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            dialogflow-es  | {}                                                         | at least one of basic, headers and idToken
            dialogflow-es  | {'headers': {'X-Secret': 'short'}}                         | headers.X-Secret must have at least 16
            dialogflow-es  | {'headers': {'X-Api-Key': '0123456789abcdef'}}             | cannot have the name
            dialogflow-es  | {'basic': {'username': 'u'}}                               | basic.password is required
            dialogflow-cx  | {'idToken': {'audience': 'a'}}                             | idToken.email is required
            dialogflow-cx  | {'idToken': {'audience': 'a', 'email': 'e'}, 'timeoutSeconds': 31} | from 2 to 30
            dialogflow-cx  | {'idToken': {'audience': 'a', 'email': 'e'}, 'basic': {}}  | Only one of
            google-actions | {'project': 'p'}                                           | project is not a known field
            bot-framework  | {'appId': 'a', 'appPassword': 'p', 'tenantId': '../x'}     | tenantId must be
            web-chat       | {}                                                         | origins must list
            web-chat       | {'origins': ['https://shop.example/page']}                 | is not an origin
            """)
    void settingsThatWouldNotProtectTheSkillAreRefused(String channel, String settings, String cause) {
        OPERATOR.put(skill.path() + "/channels/" + channel, settings).isProblem(400, cause);
    }

    private void assertFailed(String check, ChannelCaller user, Api api) {
        assertThat(api.post(user.route(), user.request(COUNT).toString())
                        .isProblem(401, "check failed")
                        .at("/check"))
                .isEqualTo(check);
        assertThat(skill.calls()).isEmpty();
    }
}
