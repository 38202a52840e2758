package io.antiphon.system.alexaskills;

import static io.antiphon.system.support.Platform.OPERATOR;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.StubSkill.Answer;
import io.antiphon.system.support.StubSkill.Call;
import io.antiphon.system.support.User;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.Zips;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What Alexa does for a remote skill without being asked. */
class AlexaProtocolTest {
    private static final String OFF_TOPIC = "what is the weather in Paris";
    private static final String MODEL = """
            {"languageModel": {"invocationName": "doorbell", "intents": [{"name": "Ring", "samples": ["ring the bell"]}]}}""";
    private static final String GREETING = """
            {"type": "APLA", "mainTemplate": {"parameters": ["payload"], "item": {"type": "Speech", "content": "Hello ${payload.name}."}}}""";

    private final StubSkill skill = new StubSkill(OPERATOR);
    private final User user = skill.newUser();

    @BeforeEach
    void publishAModelWithoutFallback() {
        byte[] zip = Zips.of(Map.of(
                "skill-package/interactionModels/custom/en-US.json", MODEL.getBytes(UTF_8),
                "skill-package/response/prompts/greeting/document.json", GREETING.getBytes(UTF_8)));
        OPERATOR.send("PUT", skill.path(), zip).is(200);
    }

    @AfterEach
    void stopSkill() {
        skill.close();
    }

    @Test
    void userIsAskedAgainTwiceAndThenTheConversationEnds() {
        skill.answers(
                call -> Answer.of(
                        "'outputSpeech': {'type': 'PlainText', 'text': 'Ding.'}, 'reprompt': {'outputSpeech': {'type': 'PlainText', 'text': 'Which bell?'}}, 'shouldEndSession': false"));
        user.launch();
        user.say(OFF_TOPIC);
        user.say("ring the bell");

        user.say(OFF_TOPIC).says("Sorry, I did not understand that. Which bell?");
        user.turn("'intent': {'name': 'AMAZON.FallbackIntent'}").says("Sorry, I did not understand that. Which bell?");
        Response last = user.say(OFF_TOPIC);

        last.says("Sorry, I still did not understand. Goodbye.");
        assertThat(last.at("/endSession")).isEqualTo("true");
        assertThat(skill.calls())
                .map(Call::type)
                .containsExactly("LaunchRequest", "IntentRequest", "SessionEndedRequest");
        assertThat(skill.lastCall().at("/request/reason")).isEqualTo("EXCEEDED_MAX_REPROMPTS");
    }

    @Test
    void sessionIsStillNewToASkillThatMissedItsFirstWords() {
        user.say(OFF_TOPIC);
        user.say("ring the bell");

        assertThat(skill.calls()).map(call -> call.at("/session/new")).containsExactly("true");
    }

    @Test
    void aplaIsSpokenAfterTheSpeechAndInTheReprompt() {
        skill.answers(call -> Answer.of("""
                'outputSpeech': {'type': 'PlainText', 'text': 'Ding.'}, 'directives': [%s], 'reprompt': {'directives': [%s]},
                'shouldEndSession': false""".formatted(apla(GREETING, "<you>"), apla(link("greeting"), "again"))));

        Response launch = user.launch();

        launch.says("Ding. Hello <you>.");
        assertThat(launch.at("/ssml")).contains("&lt;you&gt;");
        assertThat(launch.at("/reprompt")).isEqualTo("Hello again.");
        assertThat(launch.body().get("directives")).isEmpty();
    }

    @Test
    void alexaGetsTheDocumentItself() {
        skill.answers(call -> Answer.of("'directives': [%s]".formatted(apla(GREETING, "you"))));

        Response simulated =
                OPERATOR.post(skill.path() + "/simulations?channel=alexa", "{'userId': 'u', 'launch': true}");

        assertThat(simulated.at("/channel/response/response/directives/0/datasources/name"))
                .isEqualTo("you");
        assertThat(simulated.body().at("/channel/response/response").has("outputSpeech"))
                .isFalse();
    }

    @Test
    void documentThatIsOnlyInAmazonsConsoleIsNamed() {
        skill.answers(call -> Answer.of("'directives': [%s]".formatted(apla(link("farewell"), ""))));

        assertThat(user.launch().at("/error/message"))
                .contains("skill-package/response/prompts/farewell/document.json");
    }

    private static String link(String name) {
        return "{'type': 'Link', 'src': 'doc://alexa/apla/documents/%s'}".formatted(name);
    }

    private static String apla(String document, String name) {
        return "{'type': 'Alexa.Presentation.APLA.RenderDocument', 'document': %s, 'datasources': {'name': '%s'}}"
                .formatted(document, name);
    }
}
