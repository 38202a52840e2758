package io.antiphon.system.channel;

import static io.antiphon.system.support.Platform.OPERATOR;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.antiphon.system.support.AlertsApiClient;
import io.antiphon.system.support.Platform;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.system.support.User;
import io.antiphon.testing.TestIds;
import io.antiphon.testing.channel.AlexaCaller;
import io.antiphon.testing.channel.BotFrameworkCaller;
import io.antiphon.testing.channel.ChannelCaller;
import io.antiphon.testing.channel.Utterance;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.LoopbackHttpServer;
import io.antiphon.testing.http.Zips;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class AlertsOnChannelsTest {
    private static final Utterance HABIT = new Utterance(
            "remind me to thaw the fish every day at 8 am",
            "HabitIntent",
            Map.of("chore", "thaw the fish", "time", "08:00"));
    private static final Utterance TIMER =
            new Utterance("set a timer for five minutes", "TimerIntent", Map.of("duration", "PT5M"));

    private final String skill = TestIds.unique("kitchen");
    private final List<String> calls = new CopyOnWriteArrayList<>();
    private volatile boolean granted = true;
    private final LoopbackHttpServer amazon = new LoopbackHttpServer(exchange -> {
        String call =
                exchange.getRequestMethod() + " " + exchange.getRequestURI().getPath();
        calls.add(call + " " + exchange.getRequestHeaders().getFirst("Authorization") + " "
                + new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        String answer = call.endsWith("timeZone")
                ? "'Europe/Rome'"
                : call.startsWith("GET")
                        ? "{'trigger': {'scheduledTime': '2031-01-01T09:00:00.000'}}"
                        : "{'id': 't', 'alertToken': 'r'}";
        LoopbackHttpServer.answer(
                exchange,
                granted ? 200 : 401,
                Json.json(granted ? answer : "{'code': 'UNAUTHORIZED'}").toString());
    });

    @BeforeEach
    void publish() throws IOException {
        OPERATOR.send("PUT", "/v1/skills/" + skill, Zips.of(RepositoryFiles.file("examples/kitchen")))
                .is(200);
    }

    @AfterEach
    void stop() {
        amazon.close();
    }

    @Test
    void timerRingsInABotsChat() {
        var user = new BotFrameworkCaller(OPERATOR, skill);
        new User(OPERATOR, skill, "bot-framework:webchat:" + user.userId()).set(AlertsApiClient.PERMISSIONS);
        user.say(TIMER);

        Platform.advanceClock("PT5M");

        await().until(() -> user.posted().getLast().get("text").asString(), "Your timer is done."::equals);
    }

    @Test
    void onTheRealAlexaTheCallGoesToAmazonAndItsRefusalAsksForConsent() {
        var user = new AlexaCaller(OPERATOR, skill);
        granted = false;
        assertThat(user.send(atAmazon(user.request(TIMER)))
                        .json()
                        .at("/response/directives/0/name")
                        .asString())
                .isEqualTo("AskFor");
        granted = true;
        calls.clear();

        assertThat(user.send(atAmazon(user.request(TIMER))).text()).startsWith("5 minutes, starting now.");
        user.send(atAmazon(user.request(HABIT)));

        assertThat(calls)
                .satisfiesExactly(
                        timer -> assertThat(timer)
                                .startsWith("POST /v1/alerts/timers Bearer theirs")
                                .contains("PT5M"),
                        zone -> assertThat(zone).startsWith("GET /v2/devices/echo/settings/System.timeZone"),
                        reminder -> assertThat(reminder)
                                .startsWith("POST /v1/alerts/reminders")
                                .contains("Europe/Rome", "BYHOUR=8"));
        await().until(() -> view(user), "r ON"::equals);
        assertThat(alertsOf(user).get("timers")).isEmpty();
    }

    @Test
    void amazonsEventsGiveTheSameViewInAnyOrder() {
        List<String> events = List.of(
                "Created 1 {'alertToken': 'a'}",
                "StatusChanged 2 {'alertToken': 'a', 'status': 'COMPLETED'}",
                "Updated 3 {'alertToken': 'a', 'status': 'ON'}",
                "Created 1 {'alertToken': 'b'}",
                "Updated 4 {'alertToken': 'b', 'status': 'ON'}",
                "Deleted 4 {'alertTokens': ['b']}",
                "Started 5 {'alertToken': 'c'}",
                "Updated 5 {'alertToken': 'c', 'status': 'ON'}",
                "StatusChanged 5 {'alertToken': 'c', 'status': 'COMPLETED'}");
        Instant first = Instant.now().minusSeconds(10).truncatedTo(ChronoUnit.SECONDS);

        for (int seed = 0; seed < 6; seed++) {
            var user = new AlexaCaller(OPERATOR, skill);
            var shuffled = new ArrayList<>(events);
            Collections.shuffle(shuffled, new Random(seed));
            shuffled.add("Started 6 {'alertToken': 'last'}");
            for (String event : shuffled) {
                String[] parts = event.split(" ", 3);
                ObjectNode request = atAmazon(user.request(Utterance.LAUNCH)).without("session");
                request.withObjectProperty("request")
                        .put("type", "Reminders.Reminder" + parts[0])
                        .put(
                                "timestamp",
                                first.plusSeconds(Long.parseLong(parts[1])).toString())
                        .set("body", Json.json(parts[2]));
                user.post(request).is(200);
            }

            assertThat(await().until(() -> view(user), view -> view.contains("last")))
                    .isEqualTo("a ON, c COMPLETED, last ON");
            assertThat(alertsOf(user).findValuesAsString("scheduledTime")).hasSize(2);
        }
    }

    private ObjectNode atAmazon(ObjectNode request) {
        request.withObject("/context/System")
                .put("apiEndpoint", amazon.url())
                .put("apiAccessToken", "theirs")
                .withObjectProperty("device")
                .put("deviceId", "echo");
        return request;
    }

    private JsonNode alertsOf(ChannelCaller user) {
        return new User(OPERATOR, skill, "alexa:" + user.userId())
                .export()
                .body()
                .get("alerts");
    }

    private String view(ChannelCaller user) {
        return alertsOf(user)
                .get("reminders")
                .valueStream()
                .map(reminder -> reminder.get("alertToken").asString() + " "
                        + reminder.get("status").asString())
                .sorted()
                .collect(Collectors.joining(", "));
    }
}
