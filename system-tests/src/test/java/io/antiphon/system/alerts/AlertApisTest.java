package io.antiphon.system.alerts;

import static io.antiphon.system.support.AlertsApiClient.REMINDERS;
import static io.antiphon.system.support.AlertsApiClient.TIMERS;
import static io.antiphon.system.support.AlertsApiClient.inSeconds;
import static io.antiphon.system.support.Platform.ANYONE;
import static io.antiphon.system.support.Platform.OPERATOR;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.amazon.ask.model.services.ApiConfiguration;
import com.amazon.ask.model.services.DefaultApiConfiguration;
import com.amazon.ask.model.services.ServiceException;
import com.amazon.ask.model.services.reminderManagement.ReminderManagementServiceClient;
import com.amazon.ask.model.services.reminderManagement.ReminderRequest;
import com.amazon.ask.model.services.timerManagement.TimerManagementServiceClient;
import com.amazon.ask.model.services.timerManagement.TimerRequest;
import com.amazon.ask.util.JacksonSerializer;
import io.antiphon.embedded.FreePorts;
import io.antiphon.system.support.AlertsApiClient;
import io.antiphon.system.support.AskSdkTransport;
import io.antiphon.system.support.ChildProcess;
import io.antiphon.system.support.Platform;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.User;
import io.antiphon.testing.SettableClock;
import io.antiphon.testing.TestIds;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.TestHttpClient;
import io.antiphon.testing.http.Zips;
import java.io.IOException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class AlertApisTest {
    private static final JacksonSerializer SDK = new JacksonSerializer();
    private static final String AT_SEVEN =
            "'type': 'SCHEDULED_ABSOLUTE', 'recurrence': {'startDateTime': '2019-05-10T06:00:00.000', 'recurrenceRules': ['FREQ=DAILY;BYHOUR=7;']}";

    private final StubSkill skill = new StubSkill(OPERATOR);
    private final User user = skill.newUser();
    private final AlertsApiClient alerts = AlertsApiClient.of(user);

    @AfterEach
    void stop() {
        skill.close();
    }

    @Test
    void officialJavaClientPassesEveryTimerOperation() {
        var client = new TimerManagementServiceClient(sdkApi());
        TimerRequest request =
                SDK.deserialize(Json.json(AlertsApiClient.timer("PT1H", "tea")).toString(), TimerRequest.class);

        var timer = client.createTimer(request);
        assertThat(Duration.between(timer.getCreatedTime(), timer.getTriggerTime()))
                .isEqualTo(Duration.ofHours(1));
        client.pauseTimer(timer.getId());
        assertThat(client.getTimer(timer.getId()).getStatus()).hasToString("PAUSED");
        client.resumeTimer(timer.getId());
        assertThatThrownBy(() -> client.createTimer(request))
                .isInstanceOfSatisfying(
                        ServiceException.class,
                        e -> assertThat(e.getBody().toString()).contains("INVALID_TIMER_LABEL"));
        client.deleteTimer(timer.getId());
        client.createTimer(request);
        assertThat(client.getTimers().getTotalCount()).isOne();
        client.deleteTimers();
        assertThat(client.getTimers().getTimers()).isEmpty();
    }

    @Test
    void officialJavaClientPassesEveryReminderOperation() {
        var client = new ReminderManagementServiceClient(sdkApi());
        Function<String, ReminderRequest> request = trigger -> SDK.deserialize(
                Json.object(AlertsApiClient.reminder(trigger))
                        .put(
                                "requestTime",
                                OffsetDateTime.now(ZoneOffset.ofHours(2)).toString())
                        .toString(),
                ReminderRequest.class);

        String id = client.createReminder(request.apply(inSeconds(7200))).getAlertToken();
        assertThat(client.updateReminder(id, request.apply(AT_SEVEN + ", 'timeZoneId': 'Europe/Paris'"))
                        .getVersion())
                .isEqualTo("2");
        var trigger = client.getReminder(id).getTrigger();
        assertThat(trigger.getScheduledTime().toLocalTime() + " "
                        + trigger.getRecurrence().getStartDateTime())
                .isEqualTo("07:00 2019-05-10T06:00");
        assertThat(client.getReminders().getAlerts())
                .singleElement()
                .satisfies(reminder -> assertThat(reminder.getAlertToken()).isEqualTo(id));
        client.deleteReminder(id);
        assertThat(client.getReminders().getTotalCount()).isEqualTo("0");
    }

    @Test
    void officialNodeClientsPassEveryOperation() throws IOException {
        String token = OPERATOR.post(user.path() + "/tokens", "{}").at("/accessToken");
        try (var node = new ChildProcess(
                RepositoryFiles.file("system-tests/src/test/node"),
                Map.of(),
                List.of("node", "alerts.js", ANYONE.url(), token))) {
            assertThat(node.exitCode()).as(node.output()).isZero();
            assertThat(node.output()).contains("passed");
        }
    }

    @Test
    void consentAndTimeZoneHoldFromTheNextCall() {
        assertThat(code(alerts.api().post(REMINDERS, AlertsApiClient.reminder(AT_SEVEN))))
                .isEqualTo("409 MISSING_TIME_ZONE");
        user.set("'timeZone': 'Asia/Tokyo'");
        assertThat(alerts.api().get(REMINDERS + "/" + alerts.remind(AT_SEVEN)).at("/alerts/0/trigger/timeZoneId"))
                .isEqualTo("Asia/Tokyo");
        user.set("'permissions': []");
        assertThat(code(alerts.api().get(REMINDERS))).isEqualTo("401 UNAUTHORIZED");
    }

    @Test
    void routesPassOnTheIdempotencyKeyAndTakeATrailingSlash() {
        TestHttpClient repeating = alerts.api().with("Idempotency-Key", "k");
        Response first =
                repeating.post(TIMERS, AlertsApiClient.timer("PT1H", "a")).is(200);
        assertThat(repeating.post(TIMERS, AlertsApiClient.timer("PT1H", "a")).text())
                .isEqualTo(first.text());

        assertThat(alerts.api().get(REMINDERS + "/").at("/totalCount")).isEqualTo("0");
        alerts.api().delete(TIMERS + "/").is(200);
        assertThat(code(alerts.api().get(TIMERS + "/" + first.at("/id")))).isEqualTo("404 TIMER_NOT_FOUND");
    }

    @Test
    void errorsOfTheGatewayHaveAmazonsCodesToo() {
        assertThat(code(ANYONE.get(REMINDERS))).isEqualTo("401 MISSING_BEARER_TOKEN");
        assertThat(code(ANYONE.withToken("x").get(REMINDERS))).isEqualTo("401 INVALID_BEARER_TOKEN");
        assertThat(code(ANYONE.withToken("x").get(TIMERS))).isEqualTo("401 UNAUTHORIZED");
        assertThat(code(alerts.api().get(TIMERS + "/%20"))).isEqualTo("400 INVALID_TIMER_ID");
        assertThat(code(alerts.api()
                        .with("Content-Type", "application/json")
                        .send("POST", TIMERS, "{".getBytes(UTF_8))))
                .isEqualTo("400 INVALID_SCHEMA_FORMAT");

        int port = FreePorts.next();
        var clock = new SettableClock();
        var gateway = Platform.anotherGateway(port, clock, "antiphon.limits.reminder-calls-per-second=1");
        try (gateway) {
            TestHttpClient there =
                    new TestHttpClient("http://127.0.0.1:" + port, alerts.api().headers());
            assertThat(IntStream.range(0, 8).parallel().mapToObj(i -> code(there.get(REMINDERS))))
                    .contains("429 MAX_RATE_EXCEEDED");
            clock.advance(Duration.ofHours(2));
            assertThat(code(there.get(REMINDERS))).isEqualTo("401 EXPIRED_BEARER_TOKEN");
        }
    }

    @Test
    void yamlSkillAsksForConsentAndThenSetsWhatWasAsked() throws IOException {
        String id = TestIds.unique("kitchen");
        OPERATOR.send("PUT", "/v1/skills/" + id, Zips.of(RepositoryFiles.file("examples/kitchen")))
                .is(200);
        var cook = new User(OPERATOR, id, TestIds.unique("cook"));

        cook.say("remind me to water the herbs every day at 8 am").says("Do you allow Kitchen to set reminders?");
        assertThat(cook.say("yes").at("/text")).startsWith("I will remind you every day.");
        Platform.advanceClock("P1D");

        org.awaitility.Awaitility.await().until(cook::inboxTexts, List.of("Time to water the herbs.")::equals);
    }

    private ApiConfiguration sdkApi() {
        return DefaultApiConfiguration.builder()
                .withApiEndpoint(ANYONE.url())
                .withSerializer(SDK)
                .withAuthorizationValue(
                        OPERATOR.post(user.path() + "/tokens", "{}").at("/accessToken"))
                .withApiClient(new AskSdkTransport(ANYONE))
                .build();
    }

    private static String code(Response response) {
        return response.status() + " " + response.body().path("code").asString("");
    }
}
