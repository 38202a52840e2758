package io.antiphon.gateway.channel.googleactions;

import static io.antiphon.gateway.support.TestGateway.ANYONE;
import static io.antiphon.gateway.support.TestGateway.OPERATOR;
import static io.antiphon.gateway.support.TestGateway.assertCheckFails;
import static io.antiphon.testing.channel.FakePlatforms.GOOGLE;
import static io.antiphon.testing.http.Json.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.gateway.support.FakeSkill;
import io.antiphon.gateway.support.SampleReply;
import io.antiphon.testing.channel.ActionsV2Caller;
import io.antiphon.testing.channel.ActionsV3Caller;
import io.antiphon.testing.channel.Utterance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Tests the Actions on Google channel's verification, and its rendering in both versions. */
class GoogleActionsChannelTest {

    private final FakeSkill skill = new FakeSkill();

    @Test
    void actionsTokenMustBeTheAssistantsForThisProject() {
        assertCheckFails(
                "audience",
                skill,
                new ActionsV2Caller(OPERATOR, skill.id()),
                ANYONE.with(
                        "Authorization", GOOGLE.sign(ActionsV2Caller.claims().put("aud", "other"))));
        assertCheckFails(
                "caller",
                skill,
                new ActionsV3Caller(OPERATOR, skill.id()),
                ANYONE.with(
                        "google-assistant-signature",
                        GOOGLE.sign(ActionsV2Caller.claims().put("azp", "an account"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'project': 'p'}                                           | project is not a known field
            """)
    void settingsThatWouldNotProtectTheSkillAreRejected(String settings, String cause) {
        OPERATOR.put(skill.path() + "/channels/google-actions", settings).isProblem(400, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            v2 | AUDIO    | /finalResponse/richResponse/items/1/mediaResponse/mediaObjects/0/name | Rain
            v2 | CAROUSEL | /expectedInputs/0/possibleIntents/0/intent                            | actions.intent.OPTION
            v3 | TABLE    | /prompt/content/table/rows/0/cells/0/text                             | Monday
            v3 | LIST     | /session/typeOverrides/0/synonym/entries/1/display/title              | Assam
            v3 | ENTITIES | /session/typeOverrides/0/typeOverrideMode                             | TYPE_MERGE
            v3 | NATIVE   | /scene/next/name                                                      | Checkout
            """)
    void replyIsRenderedInThePlatformsFormat(String version, SampleReply reply, String pointer, String value) {
        JsonNode answer = reply.renderedFor(
                version.equals("v2")
                        ? new ActionsV2Caller(OPERATOR, skill.id())
                        : new ActionsV3Caller(OPERATOR, skill.id()),
                skill);

        assertThat(answer.at(pointer).asString("")).as("%s", answer).isEqualTo(value);
    }

    @Test
    void canvasDataGoesOnlyToADeviceWithACanvas() {
        var user = new ActionsV3Caller(OPERATOR, skill.id());
        ObjectNode request = user.request(Utterance.of("", "ShowIntent"));
        request.withArray("/device/capabilities").add("INTERACTIVE_CANVAS");
        skill.repliesWith(SampleReply.NATIVE.reply());

        assertThat(user.send(request).json().at("/prompt/canvas/data/0/size").asString())
                .isEqualTo("large");
        assertThat(SampleReply.NATIVE.renderedFor(user, skill).get("prompt").has("canvas"))
                .isFalse();
    }

    @Test
    void healthCheckNeverReachesTheSkill() {
        var v2 = new ActionsV2Caller(OPERATOR, skill.id());
        var v3 = new ActionsV3Caller(OPERATOR, skill.id());

        assertThat(v2.send(v2.request(Utterance.LAUNCH)
                                .set("inputs", json("[{'arguments': [{'name': 'is_health_check'}]}]")))
                        .text())
                .isEqualTo("OK");
        assertThat(v3.post(json("{'handler': {'name': 'actions.handler.HEALTH_CHECK'}}"))
                        .at("/prompt/firstSimple/speech"))
                .isEqualTo("OK");
        assertThat(skill.turns()).isEmpty();
    }
}
