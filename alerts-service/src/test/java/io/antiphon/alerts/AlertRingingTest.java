package io.antiphon.alerts;

import static io.antiphon.alerts.AlertsClient.SERVICE;
import static io.antiphon.alerts.AlertsClient.inSeconds;
import static io.antiphon.alerts.AlertsClient.outcomeOf;
import static io.antiphon.messages.alerts.AlertKind.REMINDER;
import static io.antiphon.messages.alerts.AlertKind.TIMER;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.messages.alerts.AlertApiCall.Operation;
import io.antiphon.messages.alerts.AlertsRang;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AlertRingingTest {

    private final AlertsClient alerts = AlertsClient.newUser(AlertsClient.newSkill());

    @Test
    void recurringReminderRingsOnceForAllMissedTimesAndThenContinues() {
        String id = alerts.setReminder(
                "'type': 'SCHEDULED_ABSOLUTE', 'recurrence': {'recurrenceRules': ['FREQ=DAILY;BYHOUR=7']}");

        SERVICE.advanceClock(Duration.ofDays(3));
        alerts.awaitRings(1);
        var next =
                OffsetDateTime.parse(alerts.read(REMINDER, id).get("nextTime").asString());
        assertThat(next.toOffsetTime()).hasToString("07:00+09:00");

        SERVICE.advanceClockTo(next.toInstant());
        assertThat(alerts.awaitRings(2).getLast().due()).isEqualTo(next.toInstant());
    }

    @Test
    void pauseThatRacesWithTheRingEitherWinsOrIsRejected() {
        List<String> ids = IntStream.range(0, 24)
                .mapToObj(i -> alerts.startTimer("PT1M", "t" + i))
                .toList();

        List<String> paused = ids.parallelStream()
                .filter(id -> {
                    if (id.equals(ids.get(6))) {
                        SERVICE.advanceClock(Duration.ofMinutes(1));
                    }
                    return outcomeOf(alerts.call(TIMER, Operation.PAUSE, id)).equals("200");
                })
                .toList();
        alerts.awaitAllDueRings();
        assertThat(rungIds())
                .doesNotHaveDuplicates()
                .hasSize(ids.size() - paused.size())
                .noneMatch(paused::contains);

        paused.forEach(id -> SERVICE.send(alerts.call(TIMER, Operation.RESUME, id)));
        SERVICE.advanceClock(Duration.ofMinutes(1));
        alerts.awaitAllDueRings();
        assertThat(rungIds()).containsExactlyInAnyOrderElementsOf(ids);
    }

    @Test
    void completedReminderIsKeptForThreeDays() {
        String id = alerts.setReminder(inSeconds(60));
        SERVICE.advanceClock(Duration.ofMinutes(1));
        alerts.awaitRings(1);

        SERVICE.advanceClock(Duration.ofHours(71));
        assertThat(alerts.read(REMINDER, id).get("status").asString()).isEqualTo("COMPLETED");

        SERVICE.advanceClock(Duration.ofHours(1).plusSeconds(1));
        assertThat(outcomeOf(alerts.call(REMINDER, Operation.READ, id))).isEqualTo("404 ALERT_NOT_FOUND");
    }

    private List<String> rungIds() {
        return alerts.rings().stream().map(AlertsRang.Ring::alertId).toList();
    }
}
