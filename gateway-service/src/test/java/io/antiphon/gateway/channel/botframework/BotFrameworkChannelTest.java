package io.antiphon.gateway.channel.botframework;

import static io.antiphon.gateway.support.TestGateway.ANYONE;
import static io.antiphon.gateway.support.TestGateway.OPERATOR;
import static io.antiphon.gateway.support.TestGateway.assertCheckFails;
import static io.antiphon.testing.channel.FakePlatforms.GOOGLE;
import static io.antiphon.testing.channel.FakePlatforms.MICROSOFT;
import static io.antiphon.testing.http.Json.json;
import static io.antiphon.testing.http.Json.object;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.antiphon.conversation.Reply;
import io.antiphon.gateway.support.FakeSkill;
import io.antiphon.gateway.support.SampleReply;
import io.antiphon.testing.channel.BotFrameworkCaller;
import io.antiphon.testing.channel.FakeKeyServer;
import io.antiphon.testing.channel.FakeMicrosoft;
import io.antiphon.testing.channel.Utterance;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Tests the Bot Framework channel's verification, rendering and calls to the connector. */
class BotFrameworkChannelTest {

    private static final Utterance COUNT = Utterance.of("count", "CountIntent");

    private final FakeSkill skill = new FakeSkill();
    private final BotFrameworkCaller user = new BotFrameworkCaller(OPERATOR, skill.id());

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
        assertCheckFails(
                check,
                skill,
                user,
                ANYONE.withToken(
                        MICROSOFT.keys().sign(MICROSOFT.claimsFor(skill.id()).setAll(object("{" + claim + "}")))));
        assertThat(MICROSOFT.loginsOf(skill.id())).isEmpty();
    }

    @Test
    void tokenMustBeSignedByThePlatformWithAKeyForThatChannel() {
        ObjectNode claims = MICROSOFT.claimsFor(skill.id());
        String payload = MICROSOFT.keys().sign(claims).split("\\.", -1)[1];

        assertCheckFails("credentials", skill, user, ANYONE);
        assertCheckFails("signature", skill, user, ANYONE.withToken("nonsense"));
        assertCheckFails(
                "signature",
                skill,
                user,
                ANYONE.withToken(
                        FakeKeyServer.sign(FakeKeyServer.newKey(MICROSOFT.keys().keyId()), claims)));
        assertCheckFails("signature", skill, user, ANYONE.withToken(GOOGLE.sign(claims)));
        for (String algorithm : List.of("none", "HS256")) {
            String header = Base64.getUrlEncoder()
                    .encodeToString("{\"alg\":\"%s\",\"kid\":\"%s\"}"
                            .formatted(algorithm, MICROSOFT.keys().keyId())
                            .getBytes(UTF_8));
            assertCheckFails("signature", skill, user, ANYONE.withToken(header + "." + payload + ".c2ln"));
        }
        user.post(user.request(COUNT).put("channelId", "slack")).isProblem(401, "not endorsed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'appId': 'a', 'appPassword': 'p', 'tenantId': '../x'}     | tenantId must be
            """)
    void settingsThatWouldNotProtectTheSkillAreRejected(String settings, String cause) {
        OPERATOR.put(skill.path() + "/channels/bot-framework", settings).isProblem(400, cause);
    }

    @Test
    void replyIsPostedUnderTheActivityWithATokenThatIsKeptUntilItIsRefused() {
        OPERATOR.put(
                        user.route(),
                        "{'appId': '%s', 'appPassword': '%s', 'tenantId': 'contoso'}"
                                .formatted(skill.id(), FakeMicrosoft.PASSWORD))
                .is(204);
        ObjectNode activity = user.request(COUNT).put("id", "a|1").set("conversation", json("{'id': '19:x/y;z'}"));

        user.send(activity);
        user.say(COUNT);
        assertThat(MICROSOFT.postedBy(skill.id()).getFirst().path())
                .isEqualTo("/emea/v3/conversations/19%3Ax%2Fy%3Bz/activities/a%7C1");
        assertThat(MICROSOFT.loginsOf(skill.id())).containsExactly("contoso");

        MICROSOFT.revokeTokensOf(skill.id());
        skill.repliesWith(Reply.ask("With a new token"));
        assertThat(user.say(COUNT).text()).isEqualTo("With a new token");
    }

    @Test
    void wrongPasswordIsNamedAndGetsNoTokenFromTheCache() {
        user.say(COUNT);
        OPERATOR.put(user.route(), "{'appId': '%s', 'appPassword': 'wrong'}".formatted(skill.id()))
                .is(204);

        user.post(user.request(COUNT)).isProblem(502, "invalid_client");
    }

    @Test
    void endOfTheConversationHangsACallUp() {
        skill.repliesWith(Reply.say("Bye"));

        user.send(user.request(COUNT).put("channelId", "telephony"));

        assertThat(user.posted())
                .extracting(each -> each.get("type").asString())
                .containsExactly("message", "endOfConversation");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CARD     | /attachments/0/content/text      | <\u200Bb>[a]\u200B(b)
            CARD     | /suggestedActions/actions/0/type | imBack
            CAROUSEL | /attachmentLayout                | carousel
            """)
    void replyIsRenderedInThePlatformsFormat(SampleReply reply, String pointer, String value) {
        JsonNode answer = reply.renderedFor(user, skill);

        assertThat(answer.at(pointer).asString("")).as("%s", answer).isEqualTo(value);
    }

    @Test
    void teamsGetsTheSuggestionsInAMessageWithoutCards() {
        skill.repliesWith(SampleReply.CARD.reply());

        user.send(user.request(COUNT).put("channelId", "msteams"));

        assertThat(user.posted())
                .extracting(each -> each.has("attachments"), each -> each.has("suggestedActions"))
                .containsExactly(tuple(true, false), tuple(false, true));
    }
}
