package io.antiphon.system.tasks;

import static io.antiphon.system.support.Platform.ANYONE;
import static io.antiphon.system.tasks.ConnectionSkill.awaitHistory;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.antiphon.system.support.AlertsApiClient;
import io.antiphon.system.support.Platform;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.system.support.User;
import io.antiphon.testing.TestIds;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.TestHttpClient;
import io.antiphon.testing.http.Zips;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tasks that a partner, a quick link, a timer or a routine starts, and the routes of the task catalogue. */
class TaskStartTest {
    private static final String TASK = "'task': {'name': 'CountDown', 'version': '1', 'input': {'from': 2}}";

    private final TestHttpClient partner = Platform.newPartner();
    private final String skill = TestIds.unique("countdown");
    private final User user = new User(partner, skill, TestIds.unique("user"));

    @BeforeEach
    void publish() throws IOException {
        partner.send("PUT", "/v1/skills/" + skill, Zips.of(RepositoryFiles.file("examples/countdown")))
                .is(200);
    }

    @AfterEach
    void remove() {
        partner.delete("/v1/skills/" + skill);
    }

    @Test
    void partnerStartsATaskAndTheUsersTurnsGoOnWithIt() {
        partner.post(user.path() + "/connections", "{" + TASK.replace("2", "0") + "}")
                .isProblem(400, "input.from");

        String id = partner.post(user.path() + "/connections", "{" + TASK + "}")
                .says("2")
                .at("/connectionId");
        user.say("next").says("1");
        assertThat(user.say("next").says("Zero.").at("/endSession")).isEqualTo("true");

        awaitHistory(user, "RUNNING", "COMPLETED");
        assertThat(partner.get(user.path() + "/connections/" + id).at("/result/counted"))
                .isEqualTo("2");
    }

    @Test
    void partnerStartsATaskOfAnotherSkill() {
        try (var host = new ConnectionSkill(partner)) {
            User guest = host.newUser();

            partner.post(guest.path() + "/connections", "{" + TASK.replace("CountDown", skill + ".CountDown") + "}")
                    .says("2");
            guest.say("next");
            guest.say("next").says("Zero.");

            assertThat(host.calls).isEmpty();
            awaitHistory(guest, "RUNNING", "COMPLETED");
        }
    }

    @Test
    void quickLinkConvertsItsQueryAndStartsOnlyOnceConfirmed() {
        String link = partner.post(user.path() + "/quick-links", "{'task': {'name': 'CountDown'}}")
                .is(200)
                .at("/path");
        assertThat(ANYONE.get(link + "?from=%3Cb%3E").is(400).text()).contains("input.from");

        assertThat(ANYONE.get(link + "?from=5&utm_source=mail").is(200).text())
                .contains("Count down", "from: 5", "<form");
        assertThat(user.export().body().get("conversation").isNull()).isTrue();
        assertThat(ANYONE.send("POST", link + "?from=5", new byte[0]).is(200).text())
                .contains(">5<");

        await().until(user::inboxTexts, List.of("5")::equals);
        user.launch().says("5");
        user.say("next").says("4");
        partner.delete(user.path()).is(204);
        ANYONE.send("POST", link + "?from=5", new byte[0]).is(410);
    }

    @ParameterizedTest
    @CsvSource({"yes, 2, RUNNING", "no, All right., DECLINED"})
    void timerAsksBeforeItsTask(String answer, String reply, String state) {
        AlertsApiClient.of(user)
                .api()
                .post(
                        AlertsApiClient.TIMERS,
                        "{'duration': 'PT1M', 'triggeringBehavior': {'operation': {'type': 'LAUNCH_TASK', %s, 'textToConfirm': [{'locale': 'en-US', 'text': 'Shall we {continueWithSkillName}?'}]}}}"
                                .formatted(TASK))
                .is(200);
        Platform.advanceClock("PT1M");
        awaitHistory(user, "ASKING");
        await().until(user::inboxTexts, List.of("Shall we continue with countdown?")::equals);

        user.say(answer).says(reply);

        awaitHistory(user, "ASKING", state);
    }

    @Test
    void routineRunsOnceForAllThatItMissedAndIsExportedAndErased() {
        String route = user.path() + "/routines/morning";
        String routine = "{" + TASK + ", 'recurrence': {'recurrenceRules': ['FREQ=DAILY;BYHOUR=7']}}";
        partner.put(route, routine).isProblem(409, "time zone");
        user.set("'timeZone': 'Asia/Tokyo'");

        String first = partner.put(route, routine).is(200).at("/nextTime");
        assertThat(first).endsWith("T07:00:00+09:00");

        Platform.advanceClock("P3D");

        await().until(() -> !user.export().at("/routines/0/nextTime").equals(first));
        await().until(user::inboxTexts, List.of("2")::equals);
        awaitHistory(user, "RUNNING");
        assertThat(user.export().body().get("connections"))
                .singleElement()
                .extracting(connection -> connection.get("way").asString())
                .isEqualTo("ROUTINE");
        partner.delete(user.path()).is(204);
        await().untilAsserted(() -> assertThat(Platform.everythingStored()).doesNotContain(user.id()));
    }

    @Test
    void catalogueIsSearchedInPagesAndFollowsTheSkill() throws IOException {
        String definition = Files.readString(RepositoryFiles.file("examples/countdown/tasks/CountDown.1.yaml"));
        partner.send(
                        "PUT",
                        "/v1/skills/" + skill,
                        Zips.of(Map.of(
                                "tasks/CountDown.1.yaml",
                                definition.getBytes(UTF_8),
                                "tasks/CountDown.2.yaml",
                                definition.replace("\"1\"", "\"2\"").getBytes(UTF_8),
                                "models/en-US.json",
                                Files.readAllBytes(RepositoryFiles.file("examples/countdown/models/en-US.json")))))
                .is(200);
        String search = "/v1/tasks?keywords=ZERO+count&locale=de-AT&maxResults=1&providerSkillId=" + skill;

        Response first = partner.get(search).is(200);
        Response second =
                partner.get(search + "&nextToken=" + first.at("/nextToken")).is(200);

        assertThat(List.of(first, second))
                .extracting(page -> page.at("/taskSummaryList/0/title") + page.at("/taskSummaryList/0/version"))
                .containsExactly("Herunterzählen1", "Herunterzählen2");
        assertThat(second.body().has("nextToken")).isFalse();
        assertThat(partner.get(search.replace("ZERO", "taxi")).body().get("taskSummaryList"))
                .isEmpty();
        assertThat(partner.get("/v1/tasks/" + skill + ".CountDown/versions/2").at("/info/version"))
                .isEqualTo("2");
        partner.delete("/v1/skills/" + skill).is(204);
        await().until(() -> partner.get(search).body().get("taskSummaryList").isEmpty());
    }
}
