package io.antiphon.gateway.channel.dialogflowcx;

import static io.antiphon.gateway.support.TestGateway.ANYONE;
import static io.antiphon.gateway.support.TestGateway.OPERATOR;
import static io.antiphon.gateway.support.TestGateway.assertCheckFails;
import static io.antiphon.testing.channel.FakePlatforms.GOOGLE;
import static io.antiphon.testing.http.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.gateway.support.FakeSkill;
import io.antiphon.gateway.support.SampleReply;
import io.antiphon.testing.channel.DialogflowCxCaller;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Tests the Dialogflow CX channel's verification and rendering. */
class DialogflowCxChannelTest {

    private final FakeSkill skill = new FakeSkill();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'aud': 'https://other.example/hook'        | audience
            'email': 'anyone@iam.gserviceaccount.com'  | caller
            'email_verified': false                    | caller
            'iss': 'https://api.botframework.com'      | issuer
            'exp': 1000                                | expiry
            """)
    void dialogflowsTokenMustBeTheAgentsOwn(String claim, String check) {
        assertCheckFails(
                check,
                skill,
                new DialogflowCxCaller(OPERATOR, skill.id()),
                ANYONE.withToken(GOOGLE.sign(DialogflowCxCaller.claims().setAll(object("{" + claim + "}")))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'idToken': {'audience': 'a'}}                             | idToken.email is required
            {'idToken': {'audience': 'a', 'email': 'e'}, 'timeoutSeconds': 31} | from 2 to 30
            {'idToken': {'audience': 'a', 'email': 'e'}, 'basic': {}}  | Only one of
            """)
    void settingsThatWouldNotProtectTheSkillAreRejected(String settings, String cause) {
        OPERATOR.put(skill.path() + "/channels/dialogflow-cx", settings).isProblem(400, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LINK   | /fulfillmentResponse/messages/1/payload/richContent/0/0/options/0/link | https://example.com/shop
            NATIVE | /targetPage                                                            | projects/tea/locations/global/agents/a/flows/f/pages/checkout
            NATIVE | /sessionInfo/parameters/size                                           | large
            """)
    void replyIsRenderedInThePlatformsFormat(SampleReply reply, String pointer, String value) {
        JsonNode answer = reply.renderedFor(new DialogflowCxCaller(OPERATOR, skill.id()), skill);

        assertThat(answer.at(pointer).asString("")).as("%s", answer).isEqualTo(value);
    }
}
