package io.antiphon.system;

import static io.antiphon.system.support.Platform.OPERATOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.StubSkill.Answer;
import io.antiphon.system.support.User;
import io.antiphon.testing.BackgroundThreads;
import io.antiphon.testing.ThreadGate;
import io.antiphon.testing.http.Response;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class FailingSkillTest {

    private static final String APOLOGY = "Sorry, something went wrong. Please try again.";

    private final StubSkill skill = new StubSkill(OPERATOR);
    private final User user = skill.newUser();
    private final ThreadGate gate = new ThreadGate();

    @AfterEach
    void stop() {
        gate.open();
        skill.close();
    }

    static Stream<Arguments> failures() {
        return Stream.of(
                arguments(
                        new Answer(500, "TypeError: x is undefined"),
                        "INTERNAL_SERVICE_ERROR",
                        "status 500: TypeError: x is undefined"),
                arguments(new Answer(302, ""), "INTERNAL_SERVICE_ERROR", "status 302"),
                arguments(new Answer(200, "<html>"), "INVALID_RESPONSE", "not JSON: <html>"),
                arguments(new Answer(200, ""), "INVALID_RESPONSE", "must be an object"),
                arguments(new Answer(200, "{\"version\":"), "INVALID_RESPONSE", "not JSON"),
                arguments(
                        Answer.of("").withAttributes("'deep': " + "[".repeat(498) + "]".repeat(498)),
                        "INVALID_RESPONSE",
                        "nested"),
                arguments(
                        Answer.of("'outputSpeech': {'type': 'SSML', 'ssml': '<speak>A & B</speak>'}"),
                        "INVALID_RESPONSE",
                        "response.outputSpeech.ssml"),
                arguments(Answer.saying("x".repeat(300_000)), "INVALID_RESPONSE", "antiphon.skills.max-response"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("failures")
    void failureCostsOneApologyTellsTheAuthorAndChangesNothing(Answer failure, String type, String cause) {
        user.launch();
        JsonNode before = user.export().body();
        skill.answers(call -> {
            StubSkill.countInUserData(call);
            return call.type().equals("SessionEndedRequest") ? Answer.of("") : failure;
        });

        Response reply = user.say("count").says(APOLOGY);

        assertThat(reply.at("/error/type")).isEqualTo(type);
        assertThat(reply.at("/error/message")).contains(cause);
        await().until(() -> skill.lastCall().at("/request/reason").equals("ERROR"));
        assertThat(skill.lastCall().envelope().at("/request/error"))
                .isEqualTo(reply.body().get("error"));
        assertThat(user.export().body()).isEqualTo(before);
        skill.answers(StubSkill::count);
        user.say("count").says("Turn 2");
    }

    @Test
    void skillThatHangsTimesOutAloneAndItsLateWriteIsRefused() throws Exception {
        skill.answers(call -> {
            gate.pass();
            return Answer.of("");
        });
        var hung = BackgroundThreads.start(() ->
                BackgroundThreads.all(50, i -> skill.user(user.id() + i).launch()));
        gate.awaitArrivals(50);
        StubSkill.Call waiting = skill.calls().getFirst();

        try (var other = new StubSkill(OPERATOR)) {
            assertThat(BackgroundThreads.all(
                            10, i -> other.user(user.id() + i).launch().at("/text")))
                    .containsOnly("Turn 1");
        }
        assertThat(hung).isNotDone();

        assertThat(hung.join())
                .allSatisfy(reply -> assertThat(reply.says(APOLOGY).at("/error/message"))
                        .isEqualTo("The skill did not answer within 8000 ms."));
        waiting.platform().put("/v1/userdata", "{'late': true}").isProblem(409, "turn is not running");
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
