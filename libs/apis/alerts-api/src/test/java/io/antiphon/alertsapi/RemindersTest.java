package io.antiphon.alertsapi;

import static io.antiphon.alertsapi.AlertsApiFixture.codeOf;
import static io.antiphon.messages.alerts.AlertApiCall.Operation.CREATE;
import static io.antiphon.messages.alerts.AlertApiCall.Operation.DELETE;
import static io.antiphon.messages.alerts.AlertApiCall.Operation.READ;
import static io.antiphon.messages.alerts.AlertApiCall.Operation.UPDATE;
import static io.antiphon.messages.alerts.AlertKind.REMINDER;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.messages.alerts.StopOrSnooze;
import java.time.Duration;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.node.ObjectNode;

class RemindersTest {
    private static final String ABSOLUTE = "'type': 'SCHEDULED_ABSOLUTE', ";
    private static final String IN_AN_HOUR = "'type': 'SCHEDULED_RELATIVE', 'offsetInSeconds': '3600'";

    /** For this user, the time is 04:00 on Wednesday, 2 January 2030. */
    private final AlertsApiFixture user = new AlertsApiFixture();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    2030-10-01T00:00 | FREQ=MONTHLY;BYMONTHDAY=28;BYHOUR=7            | 10-28T07:00-07:00 11-28T07:00-08:00
    2030-03-09T00:00 | FREQ=DAILY;BYHOUR=7;                           | 03-09T07:00-08:00 03-10T07:00-07:00
    2030-03-09T00:00 | FREQ=DAILY;BYHOUR=2;BYMINUTE=30                | 03-09T02:30-08:00 03-10T03:00-07:00 03-11T02:30-07:00
    2030-03-10T00:00 | FREQ=DAILY;BYHOUR=1,2,3,4                      | 03-10T01:00-08:00 03-10T03:00-07:00 03-10T04:00-07:00
    2030-11-03T00:00 | FREQ=DAILY;BYHOUR=1,2;BYMINUTE=30              | 11-03T01:30-07:00 11-03T02:30-08:00 11-04T01:30-08:00
    2019-05-10T6:00:00.000 | FREQ=DAILY;BYDAY=SU;BYHOUR=17;BYMINUTE=15;BYSECOND=0;INTERVAL=1; + FREQ=MONTHLY;BYMONTHDAY=5;BYHOUR=10;INTERVAL=1; | 01-05T10:00-08:00 01-06T17:15-08:00 01-13T17:15-08:00
    2029-12-03T09:00 | RRULE:FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,FR       | 01-04T09:00-08:00 01-14T09:00-08:00 01-18T09:00-08:00
    2030-01-03T09:00 | FREQ=MONTHLY;BYMONTHDAY=31                     | 01-31T09:00-08:00 03-31T09:00-07:00
    2030-01-03T09:00 | FREQ=MONTHLY;INTERVAL=2;BYMONTHDAY=28          | 01-28T09:00-08:00 03-28T09:00-07:00 05-28T09:00-07:00
    2029-06-03T09:00 | FREQ=MONTHLY;INTERVAL=2;BYMONTHDAY=28          | 02-28T09:00-08:00 04-28T09:00-07:00 06-28T09:00-07:00
    2030-01-31T09:00 | FREQ=MONTHLY;INTERVAL=3;BYMONTHDAY=-1          | 01-31T09:00-08:00 04-30T09:00-07:00 07-31T09:00-07:00
    2030-01-03T09:00 | FREQ=MONTHLY;INTERVAL=3;BYDAY=1MO              | 01-07T09:00-08:00 04-01T09:00-07:00 07-01T09:00-07:00
    2030-01-03T09:00 | FREQ=WEEKLY;INTERVAL=6                         | 01-03T09:00-08:00 02-14T09:00-08:00 03-28T09:00-07:00
    2030-01-03T09:00 | FREQ=DAILY;INTERVAL=90                         | 01-03T09:00-08:00 04-03T09:00-07:00 07-02T09:00-07:00
    2030-01-03T09:00 | freq=monthly;byday=-1fr                        | 01-25T09:00-08:00 02-22T09:00-08:00
    2030-01-03T09:00 | FREQ=DAILY + FREQ=WEEKLY;BYDAY=TH              | 01-03T09:00-08:00 01-04T09:00-08:00
    2030-01-03T17:00:00Z | FREQ=DAILY                                 | 01-03T09:00-08:00
    """)
    void recurrenceGoesByTheWallClock(String start, String rules, String times) {
        String id = user.remind(ABSOLUTE
                + "'recurrence': {'startDateTime': '%s', 'recurrenceRules': ['%s']}"
                        .formatted(start, rules.replace(" + ", "', '")));

        assertThat(ringsOf(id, times.split(" ").length)).isEqualTo(times);
    }

    @Test
    void recurrenceEndsWithItsLastTimeAndWithoutAStartRingsOnTheHour() {
        user.waits("PT17M23S");
        String id = user.remind(
                ABSOLUTE
                        + "'timezoneId': 'Europe/Berlin', 'scheduledTime': 'ignored', 'recurrence': {'endDateTime': '2030-01-03T18:00:00', 'recurrenceRules': ['FREQ=DAILY;BYHOUR=18']}");

        assertThat(ringsOf(id, 5)).isEqualTo("01-02T09:00-08:00 01-03T09:00-08:00");
        assertThat(read(id).get("status").asString()).isEqualTo("COMPLETED");
    }

    @Test
    void olderFieldsRepeatTheScheduledTimeAndComeBackAsTheyWent() {
        String id = user.remind(
                ABSOLUTE
                        + "'scheduledTime': '2029-12-01T19:00:00.000', 'offsetInSeconds': 0, 'recurrence': {'freq': 'WEEKLY', 'byDay': ['MO'], 'interval': 0}");

        assertThat(read(id).get("trigger").toString().replace('"', '\''))
                .isEqualTo(
                        "{'type':'SCHEDULED_ABSOLUTE','scheduledTime':'2030-01-07T19:00:00.000','offsetInSeconds':0,'timeZoneId':'America/Los_Angeles','recurrence':{'freq':'WEEKLY','byDay':['MO'],'interval':0}}");
        user.call(REMINDER, UPDATE, id, read(id).toString());
        assertThat(ringsOf(id, 2)).isEqualTo("01-07T19:00-08:00 01-14T19:00-08:00");
    }

    @Test
    void recurringOneRingsOnceAfterAnOutageAndASnoozeLeavesItsTimesAlone() {
        String id = user.remind(ABSOLUTE + "'recurrence': {'recurrenceRules': ['FREQ=DAILY;BYHOUR=7']}");

        assertThat(user.waits("P10D")).containsExactly("walk");
        AlertSilencer.stopOrSnooze(new StopOrSnooze(id, Duration.ofMinutes(5)), user.store, user.now);

        assertThat(ringsOf(id, 2)).isEqualTo("01-12T04:05-08:00 01-12T07:00-08:00");
    }

    @Test
    void snoozeOutlastsTheNextRegularTime() {
        String id = user.remind(ABSOLUTE + "'recurrence': {'recurrenceRules': ['FREQ=DAILY;BYHOUR=7,8']}");
        user.waits("PT3H");

        AlertSilencer.stopOrSnooze(new StopOrSnooze(id, Duration.ofHours(3)), user.store, user.now);

        assertThat(ringsOf(id, 3)).isEqualTo("01-02T08:00-08:00 01-02T10:00-08:00 01-03T07:00-08:00");
    }

    @ParameterizedTest
    @CsvSource({
        "2030-01-02T11:10:00Z, PT0S, 04:10",
        "2030-01-02T12:50:00+01:00, PT10M, 05:00",
        "2019-09-22T19:04:00.672Z, PT0S, 05:00",
        "2030-01-02T11:10:00, PT0S, 05:00",
        "2030-01-02T12:00:00.000000001Z, P1D, 05:00"
    })
    void offsetCountsFromTheRequestTimeWhereThatCanBeTrusted(String requestTime, Duration clockAhead, String time) {
        user.clockAhead = clockAhead;
        String id = user.call(
                        REMINDER,
                        CREATE,
                        null,
                        "{'requestTime': '" + requestTime + "', "
                                + AlertsApiFixture.reminder(IN_AN_HOUR, "en-US").substring(1))
                .get("alertToken")
                .asString();

        assertThat(ringsOf(id, 2)).isEqualTo("01-02T" + time + "-08:00");
    }

    @Test
    void completedOneCannotBeDeletedButAnUpdateTurnsItOnAgain() {
        String id = user.remind(IN_AN_HOUR);
        Alert set = user.store.find(id).orElseThrow();
        user.waits("PT1H");
        Alert completed = user.store.find(id).orElseThrow();
        assertThat(codeOf(() -> user.call(REMINDER, DELETE, id, null))).isEqualTo("404 ALERT_NOT_FOUND");

        ObjectNode updated = user.call(REMINDER, UPDATE, id, AlertsApiFixture.reminder(IN_AN_HOUR, "de-DE"));

        assertThat(updated.get("version").stringValue() + updated.get("status").asString())
                .isEqualTo("2ON");
        assertThat(ReminderEventFactory.eventsBetween(set, completed))
                .extracting(event -> event.type() + " " + event.status())
                .containsExactly("STARTED COMPLETED", "UPDATED COMPLETED", "STATUS_CHANGED COMPLETED");
    }

    @Test
    void limitsAndMissingSettingsHaveTheirCodes() {
        String hourly = ABSOLUTE + "'recurrence': {'recurrenceRules': ['FREQ=DAILY;BYHOUR=7,8']}";
        assertThat(codeOf(() -> user.call(REMINDER, CREATE, null, AlertsApiFixture.reminder(hourly, "en-GB"))))
                .isEqualTo("400 UNSUPPORTED_TRIGGER_RECURRENCE_INTERVAL");
        user.remind(hourly);
        user.zone = null;
        assertThat(codeOf(() -> user.remind(hourly))).isEqualTo("409 MISSING_TIME_ZONE");
        for (int i = 1; i < 500; i++) {
            user.store.save(
                    Reminder.create(((Reminder) user.store.findAll(REMINDER).getFirst()).plan(), user.now));
        }
        assertThat(codeOf(() -> user.remind(IN_AN_HOUR))).isEqualTo("403 MAX_REMINDERS_EXCEEDED");
        user.inSession = false;
        assertThat(codeOf(() -> user.remind(IN_AN_HOUR))).isEqualTo("401 NOT_IN_SESSION");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    'type': 'SOON'                                                       | INVALID_TRIGGER
    'scheduledTime': null                                                | INVALID_TRIGGER
    'offsetInSeconds': 60                                                | INVALID_TRIGGER
    'type': 'SCHEDULED_RELATIVE', 'offsetInSeconds': 60                  | INVALID_TRIGGER
    'type': 'SCHEDULED_RELATIVE', 'scheduledTime': null                  | INVALID_TRIGGER_OFFSET
    'type': 'SCHEDULED_RELATIVE', 'scheduledTime': null, 'offsetInSeconds': -5 | INVALID_TRIGGER_OFFSET
    'scheduledTime': '2030-01-02T04:00'                                  | TRIGGER_SCHEDULED_TIME_IN_PAST
    'scheduledTime': 'tomorrow'                                          | INVALID_TRIGGER_SCHEDULED_TIME_FORMAT
    'scheduledTime': '2030-02-30T07:00'                                  | INVALID_TRIGGER_SCHEDULED_TIME_FORMAT
    'scheduledTime': '2031-01-01T07:00:00Z'                              | UNSUPPORTED_SCHEDULED_TIME_FORMAT
    'scheduledTime': '2031-01-01'                                        | UNSUPPORTED_SCHEDULED_TIME_FORMAT
    'timeZoneId': 'Mars/Olympus'                                         | INVALID_TRIGGER_TIME_ZONE
    'recurrence': 'daily'                                                | INVALID_TRIGGER_RECURRENCE
    'recurrence': {'freq': 'OFTEN'}                                      | INVALID_TRIGGER_RECURRENCE
    'recurrence': {'freq': 'WEEKLY', 'byDay': ['XX']}                    | INVALID_TRIGGER_RECURRENCE
    'recurrence': {'freq': 'MONTHLY'}                                    | UNSUPPORTED_TRIGGER_RECURRENCE
    'recurrence': {'startDateTime': 'soon', 'freq': 'DAILY'}             | INVALID_TRIGGER_RECURRENCE
    'recurrence': {'startDateTime': '2031-01-02T00:00', 'endDateTime': '2031-01-01T00:00', 'freq': 'DAILY'} | INVALID_TRIGGER_RECURRENCE
    'recurrence': {'endDateTime': '2029-01-01T00:00', 'recurrenceRules': ['FREQ=DAILY']} | TRIGGER_SCHEDULED_TIME_IN_PAST
    'recurrence': {'startDateTime': '2031-02-01T00:00', 'recurrenceRules': ['FREQ=DAILY', 'FREQ=YEARLY;BYMONTHDAY=30']} | INVALID_TRIGGER_RECURRENCE
    'recurrence': {'recurrenceRules': ['FREQ=DAILY;BYHOUR=7', 'FREQ=MONTHLY;BYMONTHDAY=1;BYHOUR=7;BYMINUTE=30']} | UNSUPPORTED_TRIGGER_RECURRENCE_INTERVAL
    """)
    void badTriggerGetsItsCodeAndIsNotStored(String fields, String code) {
        assertThat(codeOf(() -> user.remind(ABSOLUTE + "'scheduledTime': '2031-01-01T07:00', " + fields)))
                .isEqualTo("400 " + code);
        assertThat(user.store.findAll(REMINDER)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    BYHOUR=7                         | 400 INVALID_TRIGGER_RECURRENCE
    FREQ=DAILY;BYHOUR=24             | 400 INVALID_TRIGGER_RECURRENCE
    FREQ=DAILY;INTERVAL=0            | 400 INVALID_TRIGGER_RECURRENCE
    FREQ=DAILY;COLOUR=RED            | 400 INVALID_TRIGGER_RECURRENCE
    FREQ=MONTHLY;BYMONTHDAY=13;BYDAY=1FR | 400 INVALID_TRIGGER_RECURRENCE
    FREQ=HOURLY                      | 400 UNSUPPORTED_TRIGGER_RECURRENCE
    FREQ=DAILY;COUNT=3               | 400 UNSUPPORTED_TRIGGER_RECURRENCE
    FREQ=YEARLY;BYMONTH=3            | 400 UNSUPPORTED_TRIGGER_RECURRENCE
    FREQ=DAILY;BYMINUTE=0,30         | 400 UNSUPPORTED_TRIGGER_RECURRENCE_INTERVAL
    FREQ=DAILY;INTERVAL=3721         | 400 UNSUPPORTED_TRIGGER_RECURRENCE_INTERVAL
    FREQ=MONTHLY;INTERVAL=121        | 400 UNSUPPORTED_TRIGGER_RECURRENCE_INTERVAL
    FREQ=YEARLY;INTERVAL=11          | 400 UNSUPPORTED_TRIGGER_RECURRENCE_INTERVAL
    FREQ=MONTHLY;INTERVAL=120        | accepted
    FREQ=YEARLY;INTERVAL=10          | accepted
    """)
    void ruleIsAcceptedOrRejected(String rule, String outcome) {
        assertThat(codeOf(() -> user.remind(ABSOLUTE + "'recurrence': {'recurrenceRules': ['" + rule + "']}")))
                .isEqualTo(outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    'requestTime': 'now'                                                          | INVALID_REQUEST_TIME_FORMAT
    'alertInfo': null                                                             | INVALID_ALERT_INFO
    'alertInfo': {'spokenInfo': {'content': [{'text': 'walk'}]}}                  | INVALID_ALERT_INFO
    'alertInfo': {'spokenInfo': {'content': [{'locale': 'english', 'text': 'a'}]}} | INVALID_ALERT_INFO
    'alertInfo': {'spokenInfo': {'content': [{'locale': 'en-US', 'text': 'LONG'}]}} | INVALID_ALERT_INFO
    'pushNotification': {'status': 'LOUD'}                                        | INVALID_ALERT_INFO
    """)
    void badBodyGetsItsCode(String field, String code) {
        String body = AlertsApiFixture.reminder(IN_AN_HOUR, "en-US")
                .replaceFirst("}$", ", " + field.replace("LONG", "a".repeat(2049)) + "}");

        assertThat(codeOf(() -> user.call(REMINDER, CREATE, null, body))).isEqualTo("400 " + code);
    }

    private ObjectNode read(String id) {
        return user.call(REMINDER, READ, id, null);
    }

    private String ringsOf(String id, int most) {
        return user.rings(id)
                .limit(most)
                .map(time ->
                        time.atZone(user.zone).toOffsetDateTime().toString().substring("2030-".length()))
                .collect(Collectors.joining(" "));
    }
}
