package io.antiphon.gateway.channel.webchat;

import static io.antiphon.gateway.support.TestGateway.ANYONE;
import static io.antiphon.gateway.support.TestGateway.OPERATOR;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.gateway.support.FakeSkill;
import io.antiphon.gateway.support.SampleReply;
import io.antiphon.gateway.support.TestGateway;
import io.antiphon.testing.TestIds;
import io.antiphon.testing.channel.WebChatCaller;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.TestHttpClient;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Tests the web chat channel's tokens, origins and rendering. */
class WebChatChannelTest {

    private final FakeSkill skill = new FakeSkill();
    private final WebChatCaller user = new WebChatCaller(OPERATOR, skill.id());
    private final TestHttpClient browser = ANYONE.withToken(user.token()).with("Origin", WebChatCaller.ORIGIN);

    @Test
    void tokenIsGoodForOneUserOfOneSkillAndForNothingElse() {

        browser.post(new WebChatCaller(OPERATOR, new FakeSkill().id()).route(), "{'launch': true}")
                .isProblem(403, "another skill");
        browser.post(user.route(), "{'launch': true, 'userId': 'someone else'}").isProblem(403, "another user");
        browser.get("/v1/userdata").is(403);
        browser.post(user.route(), "{'event': {'name': 'Connections.Response'}}")
                .isProblem(400, "A browser may send");
        browser.post(user.route(), "{'intent': {'name': 'CountIntent'}}").isProblem(400, "A browser may send");
        ANYONE.withToken(skill.tokenFor(user.userId()))
                .post(user.route(), "{'launch': true}")
                .isProblem(403, "chat-tokens");
        TestGateway.newPartner(TestIds.unique("partner"))
                .post(skill.path() + "/users/u/chat-tokens", "{}")
                .isProblem(404, "no skill");
        assertThat(skill.turns()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "https://shop.example, true",
        "https://eu.cdn.example, true",
        "http://shop.example, false",
        "https://shop.example.evil.example, false",
        "https://evilcdn.example, false",
        "null, false"
    })
    void onlyTheSkillsOriginsMayCallIt(String origin, boolean allowed) {
        OPERATOR.put(user.route(), "{'origins': ['HTTPS://Shop.example:443/', 'https://*.cdn.example']}")
                .is(204);

        Response preflight = ANYONE.with("Origin", origin)
                .with("Access-Control-Request-Method", "POST")
                .send("OPTIONS", user.route(), new byte[0])
                .is(allowed ? 204 : 403);
        Response turn = browser.with("Origin", origin)
                .post(user.route(), "{'launch': true}")
                .is(allowed ? 200 : 403);

        assertThat(List.of(preflight, turn))
                .allSatisfy(response -> assertThat(response.headers().allValues("Access-Control-Allow-Origin"))
                        .isEqualTo(allowed ? List.of(origin) : List.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {}                                                         | origins must list
            {'origins': ['https://shop.example/page']}                 | is not an origin
            """)
    void settingsThatWouldNotProtectTheSkillAreRejected(String settings, String cause) {
        OPERATOR.put(skill.path() + "/channels/web-chat", settings).isProblem(400, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TABLE | /attachments/0/kind | table
            """)
    void replyIsRenderedInThePlatformsFormat(SampleReply reply, String pointer, String value) {
        JsonNode answer = reply.renderedFor(user, skill);

        assertThat(answer.at(pointer).asString("")).as("%s", answer).isEqualTo(value);
    }
}
