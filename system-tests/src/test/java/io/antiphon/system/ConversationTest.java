package io.antiphon.system;

import static io.antiphon.system.support.Platform.OPERATOR;
import static io.antiphon.system.support.Platform.PATIENCE;
import static io.antiphon.testing.http.Json.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.antiphon.system.support.Platform;
import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.StubSkill.Answer;
import io.antiphon.system.support.StubSkill.Call;
import io.antiphon.system.support.User;
import io.antiphon.testing.BackgroundThreads;
import io.antiphon.testing.http.Response;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ObjectNode;

class ConversationTest {

    private final StubSkill skill = new StubSkill(OPERATOR);
    private final User user = skill.newUser();

    @AfterEach
    void stop() {
        skill.close();
    }

    @Test
    void attributesLastFromTurnToTurnWithinOneSession() {
        String session = user.launch().says("Turn 1").at("/sessionId");

        assertThat(user.say("count").says("Turn 2").at("/sessionId")).isEqualTo(session);
        assertThat(skill.calls()).extracting(call -> call.at("/session/new")).containsExactly("true", "false");
        skill.newUser().say("count").says("Turn 1");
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
    void trueEndsTheConversationAndTheSkillIsNotTold() {
        skill.answers(call -> Answer.of("'shouldEndSession': true"));

        assertThat(user.launch().at("/endSession")).isEqualTo("true");
        user.say("count");

        assertThat(skill.calls())
                .extracting(Call::type, call -> call.at("/session/new"))
                .map(tuple -> tuple.toList().toString())
                .containsExactly("[LaunchRequest, true]", "[IntentRequest, true]");
    }

    @Test
    void absentEndsItWithoutAScreenAndKeepsItHalfAMinuteWithOne() {
        skill.answers(call -> Answer.of(""));
        String onScreen = "'text': 'count', 'device': {'abilities': ['SCREEN']}";

        assertThat(user.launch().at("/endSession")).isEqualTo("true");
        String session = user.turn(onScreen).at("/sessionId");
        assertThat(user.turn(onScreen).at("/sessionId")).isEqualTo(session);
        Platform.advanceClock("PT31S");
        assertThat(user.turn(onScreen).at("/sessionId")).isNotEqualTo(session);
    }

    @Test
    void idleConversationExpiresAndWhatTheSkillSavesThenIsKept() {
        user.launch();
        Platform.advanceClock("PT25M");
        user.say("count").says("Turn 2");
        skill.answers(StubSkill::countInUserData);

        Platform.advanceClock("PT30M");

        await().atMost(PATIENCE)
                .until(() -> user.export().body().get("conversation").isNull());
        assertThat(skill.lastCall().at("/request/reason")).isEqualTo("EXCEEDED_MAX_REPROMPTS");
        assertThat(skill.lastCall().at("/session/attributes/turns")).isEqualTo("2");
        assertThat(user.export().at("/data/count")).isEqualTo("1");
    }

    @Test
    void turnAfterTheExpiryStartsAfreshAndTheEndIsToldOnce() {
        user.launch();
        Platform.advanceClock("PT30M");

        user.say("count").says("Turn 1");

        assertThat(skill.calls())
                .extracting(Call::type)
                .containsExactly("LaunchRequest", "SessionEndedRequest", "IntentRequest");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'text': 'exit'", "'end': true", "'launch': true"})
    void userWhoLeavesEndsTheSession(String leaving) {
        String session = user.launch().at("/sessionId");

        user.turn(leaving).is(200);

        Call ended = skill.calls().get(1);
        assertThat(List.of(ended.at("/request/reason"), ended.at("/session/sessionId")))
                .containsExactly("USER_INITIATED", session);
        assertThat(user.say("count").at("/sessionId")).isNotEqualTo(session);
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
    void localeComesFromTheTurnThenTheConversationThenTheUser() {
        user.launch();
        assertThat(skill.lastCall().at("/request/locale")).isEqualTo("en-US");

        user.turn("'text': 'zähle', 'locale': 'de_AT'");
        assertThat(user.say("zähle Hunde").at("/understood/slots/thing/id")).isEqualTo("DOG");
        assertThat(skill.lastCall().at("/request/locale")).isEqualTo("de-DE");

        User german = skill.newUser();
        german.set("'locale': 'de-DE'");
        german.launch();
        assertThat(skill.lastCall().at("/request/locale")).isEqualTo("de-DE");

        user.turn("'launch': true, 'locale': 'fr-FR'").isProblem(400, "It speaks de-DE, en-US");
    }

    @Test
    void twoHundredConcurrentTurnsOfOneUserLoseNoUpdate() {
        skill.answers(StubSkill::countInUserData);

        List<String> counts = BackgroundThreads.all(
                200, i -> untilAnswered(user.withIdempotencyKey("turn " + i)).at("/text"));

        assertThat(counts)
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.rangeClosed(1, 200).mapToObj(String::valueOf).toList());
        assertThat(user.export().at("/data/count")).isEqualTo("200");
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

    /** On a slow machine the last in the queue may pass their deadline, and a client then tries again. */
    private static Response untilAnswered(User user) {
        Response response = user.say("count");
        return response.status() == 503 || response.status() == 504 ? untilAnswered(user) : response.is(200);
    }
}
