package io.antiphon.gateway.channel.alexa;

import static io.antiphon.gateway.support.TestGateway.OPERATOR;
import static io.antiphon.testing.http.Json.json;
import static io.antiphon.testing.http.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Reply;
import io.antiphon.gateway.support.FakeSkill;
import io.antiphon.gateway.support.SampleReply;
import io.antiphon.testing.channel.AlexaCaller;
import io.antiphon.testing.channel.Utterance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Tests what Alexa gets for the parts of a reply that are not speech. */
class AlexaRenderingTest {

    private final FakeSkill skill = new FakeSkill();
    private final AlexaCaller user = new AlexaCaller(OPERATOR, skill.id());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CARD     | /response/card/type                                | Standard
            TABLE    | /response/card/content                             | Day: Monday
            AUDIO    | /response/directives/0/type                        | AudioPlayer.Play
            ENTITIES | /response/directives/0/types/0/values/0/name/value | oolong
            """)
    void replyIsRenderedInThePlatformsFormat(SampleReply reply, String pointer, String value) {
        JsonNode answer = reply.renderedFor(user, skill);

        assertThat(answer.at(pointer).asString("")).as("%s", answer).isEqualTo(value);
    }

    @Test
    void aplDoesNotReachADeviceWithoutIt() {
        skill.repliesWith(Reply.silence()
                .with(new Attachment.Directive(object("{'type': 'Alexa.Presentation.APL.RenderDocument'}")))
                .with(new Attachment.Directive(object("{'type': 'Alexa.Presentation.APLA.RenderDocument'}"))));

        assertThat(user.say(Utterance.of("anything", "Any")).json().at("/response/directives"))
                .isEqualTo(json("[{'type': 'Alexa.Presentation.APLA.RenderDocument'}]"));
    }
}
