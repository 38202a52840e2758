package io.antiphon.gateway.channel.dialogflowes;

import static io.antiphon.gateway.support.TestGateway.ANYONE;
import static io.antiphon.gateway.support.TestGateway.OPERATOR;
import static io.antiphon.gateway.support.TestGateway.assertCheckFails;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.gateway.support.FakeSkill;
import io.antiphon.gateway.support.SampleReply;
import io.antiphon.testing.channel.DialogflowEsCaller;
import io.antiphon.testing.channel.Utterance;
import io.antiphon.testing.http.TestHttpClient;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Tests the Dialogflow ES channel's verification, and its rendering for each platform behind an agent. */
class DialogflowEsChannelTest {

    private static final Utterance COUNT = Utterance.of("count", "CountIntent");

    private final FakeSkill skill = new FakeSkill();

    @Test
    void everySecretInTheSettingsMustBeSent() {
        var user = new DialogflowEsCaller(OPERATOR, skill.id(), "");
        OPERATOR.put(
                        user.route(),
                        "{'basic': {'username': 'agent', 'password': 'pässword: long enough'}, 'headers': {'X-Agent-Secret': '"
                                + DialogflowEsCaller.SECRET + "'}}")
                .is(204);
        TestHttpClient basic = ANYONE.with(
                "Authorization",
                "Basic " + Base64.getEncoder().encodeToString("agent:pässword: long enough".getBytes(UTF_8)));

        assertCheckFails("credentials", skill, user, basic);
        assertCheckFails("credentials", skill, user, basic.with("X-Agent-Secret", "wrong"));
        assertCheckFails("credentials", skill, user, ANYONE.with("X-Agent-Secret", DialogflowEsCaller.SECRET));
        basic.with("x-agent-secret", DialogflowEsCaller.SECRET)
                .post(user.route(), user.request(COUNT).toString())
                .is(200);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {}                                                         | at least one of basic, headers and idToken
            {'headers': {'X-Secret': 'short'}}                         | headers.X-Secret must have at least 16
            {'headers': {'X-Api-Key': '0123456789abcdef'}}             | cannot have the name
            {'basic': {'username': 'u'}}                               | basic.password is required
            """)
    void settingsThatWouldNotProtectTheSkillAreRejected(String settings, String cause) {
        OPERATOR.put(skill.path() + "/channels/dialogflow-es", settings).isProblem(400, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            other    | CARD     | /fulfillmentMessages/2/quickReplies/quickReplies/0                                      | Yes
            other    | ENTITIES | /sessionEntityTypes/0/entities/0/synonyms/1                                             | the blue
            other    | NATIVE   | /outputContexts/0/parameters/size                                                       | large
            google   | LIST     | /payload/google/systemIntent/data/listSelect/items/0/optionInfo/key                     | S 1
            google   | CARD     | /payload/google/richResponse/suggestions/0/title                                        | Yes
            facebook | CARD     | /fulfillmentMessages/2/payload/facebook/quick_replies/0/title                           | Yes
            facebook | CAROUSEL | /fulfillmentMessages/2/payload/facebook/attachment/payload/elements/1/buttons/0/payload | Assam
            hangouts | CARD     | /fulfillmentMessages/2/payload/hangouts/sections/0/widgets/1/textParagraph/text         | &lt;b&gt;[a](b)
            """)
    void replyIsRenderedInThePlatformsFormat(String source, SampleReply reply, String pointer, String value) {
        JsonNode answer = reply.renderedFor(
                new DialogflowEsCaller(OPERATOR, skill.id(), source.equals("other") ? "" : source), skill);

        assertThat(answer.at(pointer).asString("")).as("%s", answer).isEqualTo(value);
    }

    @Test
    void skillsOwnContextIsNamedWithinTheSession() {
        var user = new DialogflowEsCaller(OPERATOR, skill.id(), "");

        assertThat(SampleReply.NATIVE
                        .renderedFor(user, skill)
                        .at("/outputContexts/0/name")
                        .asString())
                .isEqualTo(user.sessionPath() + "/contexts/ordering");
    }
}
