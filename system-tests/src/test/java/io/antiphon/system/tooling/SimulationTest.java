package io.antiphon.system.tooling;

import static io.antiphon.system.support.Platform.OPERATOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.antiphon.system.support.Platform;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.User;
import io.antiphon.testing.TestIds;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.Zips;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class SimulationTest {
    private final String userId = TestIds.unique("user");

    @BeforeAll
    static void publish() {
        Platform.publishExamples("kitchen", "countdown", "rocket", "flights");
        OPERATOR.send("PUT", "/v1/skills/showroom", Zips.of(RepositoryFiles.fixture("showroom")))
                .is(200);
    }

    @ParameterizedTest
    @CsvSource({
        "web-chat,       true,  ,                  ",
        "alexa,          false, ,                  /response/outputSpeech/type",
        "bot-framework,  true,  /text,             /activities/0/text",
        "dialogflow-es,  false, /queryResult/queryText, /fulfillmentText",
        "dialogflow-cx,  false, /text,             /fulfillmentResponse/messages/0/text/text/0",
        "google-actions, true, /intent/query,     /prompt/firstSimple/text"
    })
    void eachChannelPlaysItsPlatformForThePartnersOwnUser(
            String channel, boolean drawsTheList, String words, String answer) {
        Response shown = simulate("showroom", channel, "'text': 'show me'").is(200);

        assertThat(shown.body().at("/reply/attachments").toString().contains("\"choices\""))
                .isEqualTo(drawsTheList);
        assertThat(drawsTheList || shown.at("/reply/text").contains("Sencha")).isTrue();
        if (words != null) {
            assertThat(shown.at("/channel/request" + words)).isEqualTo("show me");
        }
        if (answer != null) {
            assertThat(shown.at("/channel/response" + answer)).isNotBlank();
        }
        assertThat(new User(OPERATOR, "showroom", userId).say("the second one").at("/text"))
                .startsWith("You chose T2.");
    }

    @Test
    void remoteSkillsTrafficAndCallsAreShownWithoutItsTokens() {
        try (var skill = new StubSkill(OPERATOR)) {
            skill.user(userId).set("'accessToken': 'the-linked-token'").is(200);
            skill.answers(call -> {
                call.platform().get("/v1/alerts/timers");
                return StubSkill.countInUserData(call).withAttributes("'asked': true");
            });

            Response turn = simulate(skill.id(), "alexa", "'launch': true").is(200);

            JsonNode seen = turn.body().path("inspection");
            assertThat(seen.path("steps").valueStream().skip(1))
                    .extracting(step -> step.path("title").asString(), step -> step.hasNonNull("error"))
                    .containsExactly(
                            tuple("LaunchRequest", false),
                            tuple("GET /v1/alerts/timers", true),
                            tuple("GET /v1/userdata", false),
                            tuple("PUT /v1/userdata", false));
            assertThat(seen.at("/steps/1/request/request"))
                    .isEqualTo(skill.lastCall().envelope().path("request"));
            assertThat(turn.at("/inspection/steps/1/response/response/outputSpeech/text"))
                    .isEqualTo("1");
            assertThat(turn.at("/inspection/steps/4/request/count")).isEqualTo("1");
            assertThat(seen.at("/before/userData")).isEmpty();
            assertThat(turn.at("/inspection/after/userData/count")).isEqualTo("1");
            assertThat(turn.at("/inspection/after/conversationData/asked")).isEqualTo("true");
            assertThat(turn.text())
                    .doesNotContain("the-linked-token", skill.lastCall().at("/context/Antiphon/apiAccessToken"));
        }
    }

    @Test
    void failedSkillsOwnAnswerIsShown() {
        try (var skill = new StubSkill(OPERATOR)) {
            skill.answers(call -> new StubSkill.Answer(502, "Bad gateway"));

            Response turn =
                    simulate(skill.id(), "dialogflow-cx", "'launch': true").is(200);

            assertThat(turn.at("/reply/error/message")).contains("502");
            assertThat(turn.at("/inspection/steps/1/response")).isEqualTo("Bad gateway");
        }
    }

    @Test
    void runnersUpComeInOrderAndWithoutTheWinner() {
        Response turn = simulate("kitchen", "web-chat", "'text': 'remind me to stir every day at 5 pm'");

        List<JsonNode> others =
                turn.body().at("/inspection/runnersUp").valueStream().toList();
        assertThat(turn.at("/reply/understood/intent")).isEqualTo("HabitIntent");
        assertThat(others)
                .extracting(each -> each.path("intent").asString())
                .hasSize(3)
                .contains("WeeklyIntent", "RemindIntent")
                .doesNotContain("HabitIntent");
        assertThat(others).extracting(each -> -each.path("score").asDouble()).isSorted();
    }

    @Test
    void providersTurnIsOneStep() {
        simulate("rocket", "web-chat", "'text': 'lift off'");

        Response turn = simulate("rocket", "web-chat", "'text': 'yes'");

        assertThat(turn.at("/inspection/steps/0/kind") + " " + turn.at("/inspection/steps/0/title"))
                .isEqualTo("PROVIDER Provider countdown");
    }

    @Test
    void whatAChannelCannotSendIsRefused() {
        simulate("kitchen", "dialogflow-es", "'end': true").isProblem(400, "launch and text only");
        simulate("kitchen", "telegraph", "'launch': true").isProblem(404, "The channels are");
        Platform.newPartner()
                .post("/v1/skills/kitchen/simulations", "{'userId': 'u', 'launch': true}")
                .is(404);
    }

    private Response simulate(String skill, String channel, String fields) {
        return OPERATOR.post(
                "/v1/skills/%s/simulations?channel=%s".formatted(skill, channel),
                "{'userId': '%s', %s}".formatted(userId, fields));
    }
}
