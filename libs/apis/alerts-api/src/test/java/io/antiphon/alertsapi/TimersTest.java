package io.antiphon.alertsapi;

import static io.antiphon.alertsapi.AlertsApiFixture.codeOf;
import static io.antiphon.messages.alerts.AlertApiCall.Operation.CREATE;
import static io.antiphon.messages.alerts.AlertApiCall.Operation.DELETE;
import static io.antiphon.messages.alerts.AlertApiCall.Operation.LIST;
import static io.antiphon.messages.alerts.AlertApiCall.Operation.PAUSE;
import static io.antiphon.messages.alerts.AlertApiCall.Operation.READ;
import static io.antiphon.messages.alerts.AlertApiCall.Operation.RESUME;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.messages.alerts.AlertApiCall;
import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.messages.alerts.StopOrSnooze;
import java.time.Duration;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.node.ObjectNode;

class TimersTest {
    private static final String NOTIFY = "'triggeringBehavior': {'operation': {'type': 'NOTIFY_ONLY'}}";
    private static final String TASK =
            "'type': 'LAUNCH_TASK', 'task': {'name': 'run', 'version': '1'}, 'textToConfirm': [{'locale': 'en-US', 'text': 'Shall we {continueWithSkillName}?'}]";

    private final AlertsApiFixture user = new AlertsApiFixture();

    @Test
    void pausedTimerKeepsItsRemainingTime() {
        String id = start("PT10M", "tea");
        user.waits("PT4M35S");
        call(PAUSE, id);

        assertThat(user.waits("PT5H")).isEmpty();
        assertThat(call(READ, id)).isEqualTo(AlertsApiFixture.JSON.readTree("""
    {'id': '%s', 'status': 'PAUSED', 'duration': 'PT10M', 'timerLabel': 'tea', 'remainingTimeWhenPaused': 'PT5M25S',
     'createdTime': '2030-01-02T12:00:00.000Z', 'updatedTime': '2030-01-02T12:04:35.000Z'}""".formatted(id)));
        assertThat(codeOf(() -> call(PAUSE, id))).isEqualTo("400 TIMER_ALREADY_PAUSED");
        call(RESUME, id);
        assertThat(codeOf(() -> call(RESUME, id))).isEqualTo("400 TIMER_IS_NOT_PAUSED");
        assertThat(user.waits("PT5M24S")).isEmpty();
        assertThat(user.waits("PT1S")).containsExactly("Your tea timer is done.");
    }

    @Test
    void timerIsOnWhileItRingsAndOffOnceItIsStoppedOrHasRungOut() {
        String stopped = start("PT1M", "");
        String ignored = start("PT1M", "");
        user.waits("PT1M");
        assertThat(codeOf(() -> call(PAUSE, stopped))).isEqualTo("400 OPERATION_NOT_SUPPORTED");

        AlertSilencer.stopOrSnooze(new StopOrSnooze(stopped, null), user.store, user.now);

        assertThat(call(LIST, null).findValuesAsString("status")).containsExactly("OFF", "ON");
        assertThat(user.waits("PT15M")).isEmpty();
        assertThat(call(READ, ignored).get("status").asString()).isEqualTo("OFF");
        assertThat(codeOf(() -> AlertSilencer.stopOrSnooze(
                        new StopOrSnooze(stopped, Duration.ofMinutes(1)), user.store, user.now)))
                .isEqualTo("409 NOT_RINGING");
    }

    @Test
    void snoozeWithoutAnIdTakesOnlyWhatRingsNow() {
        start("PT1M", "old");
        user.waits("PT1M");
        start("PT1H", "new");
        start("PT2H", "running");
        user.waits("PT1H");

        AlertSilencer.stopOrSnooze(new StopOrSnooze(null, StopOrSnooze.DEFAULT_SNOOZE), user.store, user.now);

        assertThat(user.waits("PT9M")).containsExactly("Your new timer is done.");
    }

    @Test
    void listIsInOrderOfDurationAsItWasWritten() {
        Stream.of("PT90M", "PT24H", "PT45S", "PT1H").forEach(duration -> start(duration, ""));

        assertThat(call(LIST, null).findValuesAsString("duration")).containsExactly("PT45S", "PT1H", "PT90M", "PT24H");
    }

    @Test
    void labelsAndTheLimitCountOnlyTimersThatAreStillToRing() {
        start("PT1S", "Tea");
        assertThat(codeOf(() -> start("PT2S", "tea"))).isEqualTo("400 INVALID_TIMER_LABEL");
        IntStream.range(0, 24).forEach(i -> start("PT1H", ""));
        assertThat(codeOf(() -> start("PT1H", ""))).isEqualTo("403 MAX_TIMERS_EXCEEDED");

        for (int i = 0; i < 40; i++) {
            user.waits("PT1S");
            start("PT1S", "tea");
        }

        assertThat(call(LIST, null).get("totalCount").intValue()).isEqualTo(50);
    }

    @Test
    void taskAsksWithTheSkillsName() {
        create("{'duration': 'PT30M', 'triggeringBehavior': {'operation': {" + TASK
                + ", 'notificationConfig': {'playAudible': false}}}}");

        assertThat(user.waits("PT30M")).containsExactly("Shall we continue with Gym?");
        assertThat(call(LIST, null).findValuesAsString("status")).containsExactly("OFF");
    }

    @Test
    void creationNeedsASessionAndEverythingNeedsConsent() {
        String id = start("PT1M", "");
        user.inSession = false;
        assertThat(codeOf(() -> start("PT1M", ""))).isEqualTo("401 UNAUTHORIZED");
        call(DELETE, id);
        assertThat(codeOf(() -> call(READ, id))).isEqualTo("404 TIMER_NOT_FOUND");
        assertThat(codeOf(() -> call(READ, " "))).isEqualTo("400 INVALID_TIMER_ID");
        user.permissions = Set.of(AlertKind.REMINDER.scope());
        assertThat(codeOf(() -> call(LIST, null))).isEqualTo("401 UNAUTHORIZED");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    'duration': null                                        | INVALID_DURATION_FORMAT
    'duration': '10 minutes'                                | INVALID_DURATION_FORMAT
    'duration': 600                                         | INVALID_DURATION_FORMAT
    'duration': 'P5H'                                       | INVALID_DURATION_FORMAT
            'duration': 'PT0S'                                      | INVALID_DURATION_FORMAT
    'duration': 'PT1H-5M'                                   | INVALID_DURATION_FORMAT
    'duration': '-PT9999999999999H'                         | INVALID_DURATION_FORMAT
    'duration': 'PT24H1S'                                   | MAX_DURATION_EXCEEDED
    'duration': 'P1W'                                       | MAX_DURATION_EXCEEDED
    'duration': 'PT99999999999999999999H'                   | MAX_DURATION_EXCEEDED
    'timerLabel': ' '                                       | INVALID_TIMER_LABEL
    'timerLabel': {}                                        | INVALID_TIMER_LABEL
    'timerLabel': 'LONG'                                    | TIMER_LABEL_TOO_LONG
    'creationBehavior': {'displayExperience': {'visibility': 'DIM'}} | INVALID_SCHEMA_FORMAT
    'triggeringBehavior': null                              | INVALID_SCHEMA_FORMAT
    'triggeringBehavior': {'operation': {'type': 'SHOUT'}}  | OPERATION_NOT_SUPPORTED
    'triggeringBehavior': {'operation': {'type': 'NOTIFY_ONLY'}, 'notificationConfig': {'playAudible': false}} | INVALID_SCHEMA_FORMAT
    'triggeringBehavior': {'operation': {'type': 'NOTIFY_ONLY', 'task': {}}} | INVALID_SCHEMA_FORMAT
    'triggeringBehavior': {'operation': {'type': 'ANNOUNCE'}} | INVALID_SCHEMA_FORMAT
    'triggeringBehavior': {'operation': {'type': 'ANNOUNCE', 'textToAnnounce': [{'text': 'Go'}]}} | INVALID_SCHEMA_FORMAT
    'triggeringBehavior': {'operation': {'type': 'ANNOUNCE', 'textToAnnounce': [{'locale': 'en-US', 'text': 'LONG'}]}} | TEXT_TOO_LONG
    'triggeringBehavior': {'operation': {RUN, 'task': null}} | INVALID_SCHEMA_FORMAT
    'triggeringBehavior': {'operation': {RUN, 'textToConfirm': [{'locale': 'en-US', 'text': 'Go on?'}]}} | INVALID_SCHEMA_FORMAT
    'triggeringBehavior': {'operation': {RUN}, 'notificationConfig': {'playAudible': false}} | INVALID_SCHEMA_FORMAT
    """)
    void badTimerGetsItsCodeAndIsNotStored(String field, String code) {
        assertThat(codeOf(() -> create("{'duration': 'PT31M', " + NOTIFY + ", "
                        + field.replace("LONG", "é".repeat(1025)).replace("RUN", TASK) + "}")))
                .isEqualTo("400 " + code);
        assertThat(user.store.findAll(AlertKind.TIMER)).isEmpty();
    }

    private String start(String duration, String label) {
        return create("{'duration': '%s', 'timerLabel': '%s', %s}".formatted(duration, label, NOTIFY));
    }

    private String create(String body) {
        return user.call(AlertKind.TIMER, CREATE, null, body).get("id").asString();
    }

    private ObjectNode call(AlertApiCall.Operation operation, String id) {
        return user.call(AlertKind.TIMER, operation, id, null);
    }
}
