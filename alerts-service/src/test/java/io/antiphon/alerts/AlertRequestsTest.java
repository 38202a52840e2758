package io.antiphon.alerts;

import static io.antiphon.alerts.AlertsClient.SERVICE;
import static io.antiphon.alerts.AlertsClient.inSeconds;
import static io.antiphon.alerts.AlertsClient.outcomeOf;
import static io.antiphon.messages.alerts.AlertKind.REMINDER;
import static io.antiphon.messages.alerts.AlertKind.TIMER;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.messages.SkillRef;
import io.antiphon.messages.alerts.AlertApiCall.Operation;
import io.antiphon.messages.alerts.CallAlertsApi;
import io.antiphon.messages.alerts.ListAlerts;
import io.antiphon.messages.dialog.AmazonReminderStateReported;
import io.antiphon.testing.BackgroundThreads;
import io.antiphon.testing.http.Json;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class AlertRequestsTest {

    private final SkillRef skill = AlertsClient.newSkill();
    private final AlertsClient alerts = AlertsClient.newUser(skill);

    @Test
    void skillSeesOnlyItsOwnAlertsForThatUser() {
        String timer = alerts.startTimer("PT1H", "");
        String reminder = alerts.setReminder(inSeconds(3600));
        var otherSkill =
                new AlertsClient(AlertsClient.newSkill().user(alerts.user().userId()));
        AlertsClient otherUser = AlertsClient.newUser(skill);

        for (AlertsClient other : List.of(otherSkill, otherUser)) {
            assertThat(outcomeOf(other.call(TIMER, Operation.READ, timer))).isEqualTo("404 TIMER_NOT_FOUND");
            assertThat(outcomeOf(other.call(REMINDER, Operation.DELETE, reminder)))
                    .isEqualTo("404 ALERT_NOT_FOUND");
            assertThat(SERVICE.send(other.call(REMINDER, Operation.LIST, null))
                            .get("totalCount")
                            .asString())
                    .isEqualTo("0");
            assertThat(outcomeOf(other.call(TIMER, Operation.DELETE_ALL, null))).isEqualTo("200");
        }

        assertThat(outcomeOf(alerts.call(TIMER, Operation.READ, timer))).isEqualTo("200");
        assertThat(outcomeOf(alerts.call(TIMER, Operation.READ, reminder))).isEqualTo("404 TIMER_NOT_FOUND");
    }

    @Test
    void limitHoldsAgainstConcurrentCallsAndARepeatedKeyCountsOnce() {
        CallAlertsApi create = alerts.createTimer("PT1H", "a");
        assertThat(SERVICE.send(create, "k")).isEqualTo(SERVICE.send(create, "k"));

        List<String> outcomes = BackgroundThreads.all(40, i -> outcomeOf(alerts.createTimer("PT1H", "")));

        assertThat(outcomes).filteredOn("403 MAX_TIMERS_EXCEEDED"::equals).hasSize(16);
    }

    @Test
    void newsOfAReminderAtAmazonGivesTheSameResultInAnyOrder() {
        Instant time = Instant.parse("2030-01-31T12:00:00Z");
        SERVICE.publish(new AmazonReminderStateReported(alerts.user(), "completed", "COMPLETED", time, null));
        SERVICE.publish(new AmazonReminderStateReported(alerts.user(), "completed", "ON", time, null));
        SERVICE.publish(new AmazonReminderStateReported(
                alerts.user(), "deleted", AmazonReminderStateReported.DELETED, time, null));
        SERVICE.publish(new AmazonReminderStateReported(alerts.user(), "deleted", "ON", time.plusSeconds(5), null));

        assertThat(SERVICE.send(new ListAlerts(alerts.user())).reminders())
                .containsExactly(Json.object("{'alertToken': 'completed', 'status': 'COMPLETED', 'atAmazon': true}"));
    }
}
