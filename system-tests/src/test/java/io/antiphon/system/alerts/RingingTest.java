package io.antiphon.system.alerts;

import static io.antiphon.system.support.AlertsApiClient.REMINDERS;
import static io.antiphon.system.support.AlertsApiClient.TIMERS;
import static io.antiphon.system.support.AlertsApiClient.inSeconds;
import static io.antiphon.system.support.Platform.OPERATOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.antiphon.system.support.AlertsApiClient;
import io.antiphon.system.support.Platform;
import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.User;
import io.antiphon.testing.TestIds;
import java.time.Instant;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RingingTest {
    private final StubSkill skill = new StubSkill(OPERATOR, "alarm");
    private final User user = skill.newUser();
    private final AlertsApiClient alerts = AlertsApiClient.of(user);

    @AfterEach
    void stop() {
        skill.close();
    }

    @Test
    void alertsLandInTheInboxInTheUsersLanguageWithTheirOwnTimes() {
        user.set("'locale': 'de-AT'");
        String timer = alerts.start("PT10M", "Tee");
        String reminder = alerts.remind(inSeconds(660));
        alerts.start("PT1H", "later");

        Platform.advanceClock("PT12M");

        awaitItems(2);
        assertThat(user.inbox())
                .extracting(item ->
                        item.get("type").asString() + " " + item.get("sourceId").asString() + " "
                                + item.get("text").asString())
                .containsExactly(
                        "REMINDER " + reminder + " Gassi.", "TIMER " + timer + " Dein Timer „Tee“ ist abgelaufen.");
        assertThat(Instant.parse(user.inbox().getLast().get("time").asString()))
                .isEqualTo(alerts.api().get(TIMERS + "/" + timer).at("/triggerTime"));
    }

    @Test
    void timerOfASecondRingsWhileItsTurnIsStillRunning() {
        skill.answers(call -> {
            new AlertsApiClient(call.platform()).start("PT1S", "");
            Platform.advanceClock("PT1S");
            awaitItems(1);
            return StubSkill.count(call);
        });

        user.launch().says("Turn 1");

        assertThat(user.inboxTexts()).containsExactly("Your timer is done.");
    }

    @Test
    void partnerSnoozesAndStopsForTheUser() {
        String id = alerts.start("PT1M", "");
        String route = user.path() + "/alerts/" + id;
        OPERATOR.post(route + "/stop", "{}").isProblem(409, "has not rung");
        Platform.advanceClock("PT1M");
        awaitItems(1);
        assertThat(OPERATOR.get(user.path() + "/alerts").at("/timers/0/ringing"))
                .isEqualTo("true");

        OPERATOR.post(route + "/snooze", "{'duration': 'PT0S'}").isProblem(400, "duration");
        OPERATOR.post(route + "/snooze", "{'duration': 'PT2H'}").is(204);
        Platform.advanceClock("PT2H");
        awaitItems(2);
        OPERATOR.post(route + "/stop", "{}").is(204);

        assertThat(alerts.api().get(TIMERS + "/" + id).at("/status")).isEqualTo("OFF");
        OPERATOR.delete(route).is(204);
        OPERATOR.delete(route).isProblem(404, "no such alert");
    }

    @Test
    void userSnoozesAndStopsInWordsAndOtherwiseTheWordsAreTheSkills() {
        alerts.start("PT1M", "");
        Platform.advanceClock("PT1M");
        awaitItems(1);

        user.say("Snooze!").says("I will tell you again in nine minutes.");
        Platform.advanceClock("PT9M");
        awaitItems(2);
        user.say("stop").says("Stopped.");

        assertThat(skill.calls()).isEmpty();
        user.say("stop").says("Turn 1");
    }

    @Test
    void skillHearsOfAReminderByAllFiveEventsWhoseTokensCannotCreate() {
        var refusals = new java.util.concurrent.CopyOnWriteArrayList<String>();
        skill.answers(call -> {
            refusals.add(call.platform()
                    .post(REMINDERS, AlertsApiClient.reminder(inSeconds(5)))
                    .at("/code"));
            return StubSkill.Answer.of("");
        });
        String id = alerts.remind(inSeconds(60));
        await().until(() -> skill.calls().size() == 1);
        Platform.advanceClock("PT1M");
        await().until(() -> skill.calls().size() == 4);
        alerts.api()
                .put(REMINDERS + "/" + id, AlertsApiClient.reminder(inSeconds(600)))
                .is(200);
        alerts.api().delete(REMINDERS + "/" + id).is(200);

        await().untilAsserted(() -> assertThat(skill.calls())
                .extracting(call -> new com.amazon.ask.util.JacksonSerializer()
                                .deserialize(call.body(), com.amazon.ask.model.RequestEnvelope.class)
                                .getRequest()
                                .getType()
                        + " "
                        + call.envelope()
                                .at("/request/body")
                                .toString()
                                .replace(id, "ID")
                                .replace("\"", ""))
                .containsExactly(
                        "Reminders.ReminderCreated {alertToken:ID}",
                        "Reminders.ReminderStarted {alertToken:ID}",
                        "Reminders.ReminderUpdated {status:COMPLETED,alertToken:ID}",
                        "Reminders.ReminderStatusChanged {status:COMPLETED,alertToken:ID}",
                        "Reminders.ReminderUpdated {status:ON,alertToken:ID}",
                        "Reminders.ReminderStatusChanged {status:ON,alertToken:ID}",
                        "Reminders.ReminderDeleted {alertTokens:[ID]}"));
        assertThat(refusals).containsOnly("NOT_IN_SESSION");
    }

    @Test
    void exportHoldsAlertsAndNoneRingsAfterErasure() {
        alerts.start("PT1M", "secret sauce");
        alerts.remind(inSeconds(60));
        JsonNode exported = user.export().body().get("alerts");
        assertThat(exported.at("/timers/0/timerLabel").asString()
                        + exported.at("/reminders/0/alertInfo/spokenInfo/content/1/text")
                                .asString())
                .isEqualTo("secret sauceGassi.");

        OPERATOR.delete(user.path()).is(204);
        assertThat(alerts.api().post(TIMERS, AlertsApiClient.timer("PT1M", "")).status())
                .isEqualTo(401);
        user.set(AlertsApiClient.PERMISSIONS);
        Platform.advanceClock("PT1M");

        awaitAllDueAlerts();
        assertThat(user.inbox()).isEmpty();
        assertThat(Platform.everythingStored()).doesNotContain("secret sauce");
    }

    @Test
    void alertsFollowALinkedIdentityAndGoWithTheirSkill() {
        String identity = "bot-framework:" + TestIds.unique("x");
        AlertsApiClient.of(skill.user(identity)).start("PT1M", "moved");
        OPERATOR.put(user.path() + "/identities/" + identity, "{}").is(204);
        await().until(() -> alerts.api().get(TIMERS).at("/totalCount"), "1"::equals);
        Platform.advanceClock("PT1M");
        awaitItems(1);

        String label = TestIds.unique("label");
        alerts.start("PT1H", label);
        OPERATOR.delete(skill.path()).is(204);

        await().until(() -> !Platform.everythingStored().contains(label));
    }

    /** A skill's alerts arrive in the order of their times, so when a later alert has arrived, all due alerts have. */
    private void awaitAllDueAlerts() {
        User other = skill.newUser();
        AlertsApiClient.of(other).start("PT1S", "");
        Platform.advanceClock("PT1S");
        await().until(() -> !other.inbox().isEmpty());
    }

    private void awaitItems(int count) {
        await().until(() -> user.inbox().size(), size -> size == count);
    }
}
