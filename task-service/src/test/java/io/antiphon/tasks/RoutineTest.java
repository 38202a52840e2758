package io.antiphon.tasks;

import static io.antiphon.tasks.TaskServiceFixture.MAX_ROUTINES;
import static io.antiphon.tasks.TaskServiceFixture.SERVICE;
import static io.antiphon.tasks.TaskServiceFixture.TIME_ZONES;
import static io.antiphon.testing.TestIds.unique;
import static io.antiphon.testing.service.ServiceHarness.await;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.alerts.AlertAnnouncement;
import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.messages.alerts.AlertsRang;
import io.antiphon.messages.dialog.IdentityLinked;
import io.antiphon.messages.dialog.StartTask;
import io.antiphon.messages.dialog.TaskOrigin;
import io.antiphon.messages.tasks.ListRoutines;
import io.antiphon.messages.tasks.RemoveRoutine;
import io.antiphon.messages.tasks.SaveRoutine;
import io.antiphon.messages.tasks.TaskId;
import io.antiphon.testing.http.Json;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

class RoutineTest {

    private static final String AT_SEVEN = "FREQ=DAILY;BYHOUR=7";

    private final SkillRef skill = new SkillRef("partner", unique("skill"));
    private final UserRef user = userInTokyo();

    @Test
    void scheduleNeedsATimeZoneAndMustNotRepeatTooOften() {
        SERVICE.assertRejects(routine(skill.user("without a zone"), "morning", AT_SEVEN), 409, "time zone");
        SERVICE.assertRejects(
                routine(user, "morning", "FREQ=DAILY;BYMINUTE=0,5"), 400, "antiphon.tasks.shortest-interval");

        assertThat(routinesOf(user)).isEmpty();
    }

    @Test
    void routineRunsOnceForAllMissedTimesAndThenContinues() {
        String first = nextTime(SERVICE.send(routine(user, "morning", AT_SEVEN)));
        assertThat(first).endsWith("T07:00:00+09:00");

        SERVICE.advanceClock(Duration.ofDays(3));
        String next = await().until(() -> nextTime(routinesOf(user).getFirst()), time -> !time.equals(first));

        assertThat(OffsetDateTime.parse(next).toInstant()).isAfter(SERVICE.now());
        assertThat(starts()).singleElement().satisfies(start -> {
            assertThat(start.way()).isEqualTo(TaskOrigin.ROUTINE);
            assertThat(start.request().task()).isEqualTo(new TaskId(skill.skillId() + ".CountDown", 1));
        });

        SERVICE.advanceClockTo(OffsetDateTime.parse(next).toInstant());
        await().until(() -> starts().size() == 2);
    }

    @Test
    void savingAgainReplacesTheRoutineEvenAtTheLimit() {
        IntStream.range(0, MAX_ROUTINES).forEach(i -> SERVICE.send(routine(user, "r" + i, AT_SEVEN)));

        SERVICE.assertRejects(routine(user, "extra", AT_SEVEN), 409, "antiphon.tasks.max-routines");
        ObjectNode replaced = SERVICE.send(routine(user, "r1", "FREQ=DAILY;BYHOUR=8"));

        assertThat(nextTime(replaced)).endsWith("T08:00:00+09:00");
        assertThat(routinesOf(user)).hasSize(MAX_ROUTINES).element(1).isEqualTo(replaced);
    }

    @Test
    void removedRoutineIsGoneAndCannotBeRemovedAgain() {
        SERVICE.send(routine(user, "morning", AT_SEVEN));

        SERVICE.send(new RemoveRoutine(user, "morning"));

        assertThat(routinesOf(user)).isEmpty();
        SERVICE.assertRejects(new RemoveRoutine(user, "morning"), 404, "no such routine");
    }

    @Test
    void routinesOfALinkedIdentityMoveToTheUserEvenIfAnIdIsTaken() {
        UserRef identity = userInTokyo();
        SERVICE.send(routine(user, "morning", AT_SEVEN));
        SERVICE.send(routine(identity, "morning", AT_SEVEN));

        SERVICE.publish(new IdentityLinked(user, identity.userId()));

        assertThat(routinesOf(identity)).isEmpty();
        assertThat(routinesOf(user))
                .map(routine -> routine.get("id").asString().replaceAll("\\d+", "N"))
                .containsExactly("morning", "morning-N");
    }

    @Test
    void waitingTaskOfATimerIsNotARoutineAndStartsOnce() {
        Instant due = SERVICE.now().plusSeconds(600);
        var ring = new AlertsRang.Ring(
                user.userId(),
                AlertKind.TIMER,
                "timer",
                1,
                due,
                new AlertAnnouncement(null, Map.of(), false),
                List.of(),
                Json.object("{'name': 'CountDown'}"));

        SERVICE.publish(new AlertsRang(skill, List.of(ring, ring)));
        assertThat(routinesOf(user)).isEmpty();
        SERVICE.assertRejects(new RemoveRoutine(user, "timer 1"), 404, "no such routine");

        SERVICE.advanceClockTo(due);
        await().until(() -> !SERVICE.everythingStored().contains(user.userId()));
        assertThat(starts()).extracting(StartTask::way).containsExactly(TaskOrigin.TIMER);
    }

    private UserRef userInTokyo() {
        UserRef newUser = skill.user(unique("user"));
        TIME_ZONES.put(newUser, ZoneId.of("Asia/Tokyo"));
        return newUser;
    }

    private List<StartTask> starts() {
        return SERVICE.requests(StartTask.class).stream()
                .filter(start -> start.user().equals(user))
                .toList();
    }

    private static SaveRoutine routine(UserRef owner, String id, String rule) {
        return new SaveRoutine(
                owner,
                id,
                Json.object("{'task': {'name': 'CountDown'}, 'recurrence': {'recurrenceRules': ['" + rule + "']}}"));
    }

    private static List<ObjectNode> routinesOf(UserRef owner) {
        return SERVICE.send(new ListRoutines(owner)).routines();
    }

    private static String nextTime(ObjectNode routine) {
        return routine.get("nextTime").asString();
    }
}
