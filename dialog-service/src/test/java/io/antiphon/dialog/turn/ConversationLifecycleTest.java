package io.antiphon.dialog.turn;

import static io.antiphon.dialog.support.DialogHarness.SERVICE;
import static io.antiphon.dialog.support.DialogHarness.assertRejected;
import static io.antiphon.testing.http.Json.json;
import static io.antiphon.testing.service.ServiceHarness.await;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.support.RemoteSkillStub;
import io.antiphon.dialog.support.StubRequest;
import io.antiphon.dialog.support.StubResponse;
import io.antiphon.dialog.support.TestReply;
import io.antiphon.dialog.support.TestUser;
import io.antiphon.messages.ServiceException;
import io.antiphon.testing.BackgroundThreads;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** When a conversation starts, continues and ends, and what its skill is told about that. */
class ConversationLifecycleTest {

    private final RemoteSkillStub skill = RemoteSkillStub.shared("counter");
    private final TestUser user = skill.newUser();

    @Test
    void attributesLastFromTurnToTurnWithinOneSession() {
        String session = user.launch().says("Turn 1").sessionId();

        assertThat(user.say("count").says("Turn 2").sessionId()).isEqualTo(session);
        assertThat(skill.requests()).map(request -> request.at("/session/new")).containsExactly("true", "false");
        skill.newUser().say("count").says("Turn 1");
    }

    @Test
    void skillThatEndsTheSessionIsNotToldAboutTheEnd() {
        skill.responds(request -> StubResponse.of("'shouldEndSession': true"));

        assertThat(user.launch().result().ended()).isTrue();
        user.say("count");

        assertThat(skill.requests())
                .map(request -> request.type() + " " + request.at("/session/new"))
                .containsExactly("LaunchRequest true", "IntentRequest true");
    }

    @Test
    void replyWithoutShouldEndSessionKeepsTheConversationForHalfAMinuteOnlyOnAScreen() {
        skill.responds(request -> StubResponse.of(""));
        Turn onScreen = user.turn(new Input.Text("count")).withDevice(Device.SCREEN);

        assertThat(user.launch().result().ended()).isTrue();
        String session = user.send(onScreen).sessionId();
        assertThat(user.send(onScreen).sessionId()).isEqualTo(session);

        SERVICE.advanceClock(Duration.ofSeconds(31));
        assertThat(user.send(onScreen).sessionId()).isNotEqualTo(session);
    }

    @Test
    void idleConversationExpiresAndWhatTheSkillSavesThenIsKept() {
        user.launch();
        SERVICE.advanceClock(Duration.ofMinutes(25));
        user.say("count").says("Turn 2");
        skill.responds(RemoteSkillStub::countInUserData);

        SERVICE.advanceClock(Duration.ofMinutes(30));
        await().until(() -> user.export().conversation() == null);

        assertThat(skill.lastRequest().at("/request/reason")).isEqualTo("EXCEEDED_MAX_REPROMPTS");
        assertThat(skill.lastRequest().at("/session/attributes/turns")).isEqualTo("2");
        assertThat(user.export().data()).isEqualTo(json("{'count': 1}"));
    }

    @Test
    void turnAfterTheExpiryStartsANewConversationAndTheEndIsReportedOnce() {
        user.launch();
        SERVICE.advanceClock(Duration.ofMinutes(30));

        user.say("count").says("Turn 1");

        assertThat(skill.requests())
                .map(StubRequest::type)
                .containsExactly("LaunchRequest", "SessionEndedRequest", "IntentRequest");
    }

    static Stream<Input> waysToLeave() {
        return Stream.of(
                new Input.Text("exit"),
                new Input.SessionEnded(Input.SessionEnded.Reason.USER_LEFT, null),
                new Input.Launch());
    }

    @ParameterizedTest
    @MethodSource("waysToLeave")
    void userWhoLeavesEndsTheSession(Input leaving) {
        String session = user.launch().sessionId();

        user.send(leaving);

        StubRequest ended = skill.requests().get(1);
        assertThat(ended.at("/request/reason")).isEqualTo("USER_INITIATED");
        assertThat(ended.at("/session/sessionId")).isEqualTo(session);
        assertThat(user.say("count").sessionId()).isNotEqualTo(session);
    }

    @Test
    void localeComesFromTheTurnThenTheConversationThenTheUser() {
        user.launch();
        assertThat(skill.lastRequest().at("/request/locale")).isEqualTo("en-US");

        user.send(user.turn(new Input.Text("zähle")).withLocale(Locale.forLanguageTag("de-AT")));
        assertThat(user.say("zähle Hunde").slot("thing").id()).isEqualTo("DOG");
        assertThat(skill.lastRequest().at("/request/locale")).isEqualTo("de-DE");

        TestUser german = skill.newUser();
        german.setPreferences("'locale': 'de-DE'");
        german.launch();
        assertThat(skill.lastRequest().at("/request/locale")).isEqualTo("de-DE");

        assertRejected(
                400,
                "It speaks de-DE, en-US",
                () -> user.send(user.turn(new Input.Launch()).withLocale(Locale.FRANCE)));
    }

    @Test
    void twoHundredConcurrentTurnsOfOneUserLoseNoUpdate() {
        skill.responds(RemoteSkillStub::countInUserData);

        List<String> counts = BackgroundThreads.all(200, i -> countUntilAnswered("turn " + i));

        assertThat(counts)
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.rangeClosed(1, 200).mapToObj(String::valueOf).toList());
        assertThat(user.export().data()).isEqualTo(json("{'count': 200}"));
    }

    /**
     * On a slow machine the last turns in the queue may pass their deadline. A client then repeats them with the same
     * key.
     */
    private String countUntilAnswered(String idempotencyKey) {
        try {
            return new TestReply(SERVICE.send(user.request(user.turn(new Input.Text("count"))), idempotencyKey)).text();
        } catch (ServiceException e) {
            if (!e.isUnanswered()) {
                throw e;
            }
            return countUntilAnswered(idempotencyKey);
        }
    }
}
