package io.antiphon.system;

import static io.antiphon.system.support.Platform.OPERATOR;
import static io.antiphon.testing.http.Json.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.StubSkill.Answer;
import io.antiphon.system.support.User;
import io.antiphon.testing.BackgroundThreads;
import io.antiphon.testing.http.Response;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

/** The JSON of the turns route. dialog-service's own tests cover the rules of conversations and of failing skills. */
class ConversationTest {

    private final StubSkill skill = new StubSkill(OPERATOR);
    private final User user = skill.newUser();

    @AfterEach
    void stop() {
        skill.close();
    }

    @Test
    void textBecomesAnIntentWithResolvedSlots() {
        Response reply = user.say("Count my Hounds!");

        assertThat(reply.body().get("understood"))
                .isEqualTo(
                        json(
                                "{'intent': 'CountIntent', 'confidence': 1.0, 'slots': {'thing': {'value': 'hounds', 'resolved': 'dogs', 'id': 'DOG'}}}"));
        assertThat(skill.lastCall()
                        .at("/request/intent/slots/thing/resolutions/resolutionsPerAuthority/0/values/0/value/id"))
                .isEqualTo("DOG");
    }

    @Test
    void intentThatAPartnerNamesIsResolvedToo() {
        assertThat(user.turn("'intent': {'name': 'CountIntent', 'slots': {'thing': 'hounds'}}")
                        .at("/understood/slots/thing/resolved"))
                .isEqualTo("dogs");
    }

    @Test
    void cardsRepromptsAndDirectivesReachThePartner() {
        skill.answers(call -> Answer.of("""
                'outputSpeech': {'type': 'SSML', 'ssml': '<speak>Tom &amp; <emphasis>Jerry</emphasis></speak>'},
                'reprompt': {'outputSpeech': {'type': 'PlainText', 'text': 'Well?'}},
                'card': {'type': 'Simple', 'title': 'T', 'content': 'C'},
                'directives': [{'type': 'Alexa.Presentation.APL.RenderDocument', 'document': {}}, {'type': 'AudioPlayer.Stop'}],
                'shouldEndSession': false"""));

        assertThat(((ObjectNode) user.launch().body()).without("sessionId")).isEqualTo(json("""
                {'text': 'Tom & Jerry', 'ssml': '<speak>Tom &amp; <emphasis>Jerry</emphasis></speak>', 'reprompt': 'Well?',
                 'card': {'type': 'Simple', 'title': 'T', 'content': 'C'}, 'quickReplies': [],
                 'directives': [{'type': 'Alexa.Presentation.APL.RenderDocument', 'document': {}}, {'type': 'AudioPlayer.Stop'}],
                 'attachments': [], 'endSession': false, 'understood': null, 'progress': []}"""));
    }

    @Test
    void repeatedRequestHasOneEffectAndItsKeyMeansNothingToOthers() {
        skill.answers(StubSkill::countInUserData);

        assertThat(BackgroundThreads.all(
                        10,
                        i -> user.withIdempotencyKey("once")
                                .say("count")
                                .says("1")
                                .text()))
                .containsOnly(user.withIdempotencyKey("once").say("count").text());

        assertThat(skill.calls()).hasSize(1);
        skill.newUser().withIdempotencyKey("once").say("count");
        assertThat(skill.calls()).hasSize(2);
        assertThat(user.withIdempotencyKey("once")
                        .set("'timeZone': 'Asia/Tokyo'")
                        .at("/timeZone"))
                .isEqualTo("Asia/Tokyo");
    }

    @Test
    void anyCharactersSurviveInIdsAndData() {
        User odd = skill.user("a/b\\c %2F;?#é🎉'--");
        String data = "{'z': 'nul \\u0000, half \\ud83d', 'a': 12345678901234567890}";
        skill.answers(call -> Answer.saying(
                call.platform().put("/v1/userdata", data).status() + " " + call.at("/context/System/user/userId")));

        odd.launch().says("204 " + odd.id());

        assertThat(odd.export().body().get("data")).isEqualTo(json(data));
    }

    @Test
    void turnCanNameALocaleAndADeviceOrEndTheConversation() {
        skill.answers(call -> Answer.of(""));

        Response reply = user.turn("'text': 'zähle', 'locale': 'de_AT', 'device': {'abilities': ['SCREEN']}");
        assertThat(reply.at("/endSession")).isEqualTo("false");
        assertThat(skill.lastCall().at("/request/locale")).isEqualTo("de-DE");

        assertThat(user.turn("'end': true").is(200).at("/endSession")).isEqualTo("true");
        assertThat(skill.lastCall().at("/request/reason")).isEqualTo("USER_INITIATED");
        assertThat(skill.lastCall().at("/session/sessionId")).isEqualTo(reply.at("/sessionId"));

        user.turn("'launch': true, 'locale': 'fr-FR'").isProblem(400, "It speaks de-DE, en-US");
    }

    @Test
    void replyHasTheErrorThatTheFailingSkillIsSent() {
        skill.answers(call -> call.type().equals("SessionEndedRequest") ? Answer.of("") : new Answer(200, "<html>"));

        Response reply = user.launch().says("Sorry, something went wrong. Please try again.");

        assertThat(reply.at("/error/type")).isEqualTo("INVALID_RESPONSE");
        await().until(() -> skill.lastCall().at("/request/reason").equals("ERROR"));
        assertThat(skill.lastCall().envelope().at("/request/error"))
                .isEqualTo(reply.body().get("error"));
    }

    @Test
    void skillThatIsDownApologisesInTheUsersLanguage() {
        skill.close();

        Response reply = user.turn("'launch': true, 'locale': 'de-DE'");

        assertThat(reply.at("/text")).startsWith("Entschuldigung");
        assertThat(reply.at("/error/message")).contains("cannot be reached");
        assertThat(reply.at("/endSession")).isEqualTo("true");
    }
}
