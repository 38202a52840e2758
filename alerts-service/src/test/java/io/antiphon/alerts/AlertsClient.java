package io.antiphon.alerts;

import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.alerts.AlertApiCall;
import io.antiphon.messages.alerts.AlertApiCall.Operation;
import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.messages.alerts.AlertsRang;
import io.antiphon.messages.alerts.CallAlertsApi;
import io.antiphon.messages.dialog.FindTokenUser;
import io.antiphon.testing.TestIds;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.service.ServiceHarness;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import org.springframework.boot.WebApplicationType;
import tools.jackson.databind.node.ObjectNode;

/** Calls alerts-service as a skill does for one user, who has granted both permissions and lives in Tokyo. */
record AlertsClient(UserRef user) {

    static final ServiceHarness SERVICE =
            ServiceHarness.start("alerts", AlertsService.application().web(WebApplicationType.NONE));

    static {
        SERVICE.answer(
                FindTokenUser.class,
                request -> new FindTokenUser.TokenUser(
                        UserRef.of(request.grant()),
                        Set.of(AlertKind.TIMER.scope(), AlertKind.REMINDER.scope()),
                        ZoneId.of("Asia/Tokyo"),
                        "household"));
    }

    static SkillRef newSkill() {
        return new SkillRef("partner", TestIds.unique("skill"));
    }

    static AlertsClient newUser(SkillRef skill) {
        return new AlertsClient(skill.user(TestIds.unique("user")));
    }

    static String inSeconds(int seconds) {
        return "'type': 'SCHEDULED_RELATIVE', 'offsetInSeconds': " + seconds;
    }

    /** Returns "200", or the status and the code of the error. */
    static String outcomeOf(CallAlertsApi call) {
        try {
            SERVICE.send(call);
            return "200";
        } catch (ServiceException error) {
            return error.status() + " " + error.code();
        }
    }

    CallAlertsApi call(AlertKind kind, Operation operation, String id) {
        return request(new AlertApiCall(kind, operation, id, null));
    }

    CallAlertsApi createTimer(String duration, String label) {
        String body =
                "{'duration': '%s', 'timerLabel': '%s', 'triggeringBehavior': {'operation': {'type': 'NOTIFY_ONLY'}}}"
                        .formatted(duration, label);
        return request(new AlertApiCall(AlertKind.TIMER, Operation.CREATE, null, Json.object(body)));
    }

    /** Returns the timer's id. */
    String startTimer(String duration, String label) {
        return SERVICE.send(createTimer(duration, label)).get("id").asString();
    }

    /** Returns the reminder's id. */
    String setReminder(String trigger) {
        String body =
                "{'trigger': {%s}, 'alertInfo': {'spokenInfo': {'content': [{'locale': 'en-US', 'text': 'Walk.'}]}}}"
                        .formatted(trigger);
        return SERVICE.send(request(new AlertApiCall(AlertKind.REMINDER, Operation.CREATE, null, Json.object(body))))
                .get("alertToken")
                .asString();
    }

    ObjectNode read(AlertKind kind, String id) {
        return SERVICE.send(call(kind, Operation.READ, id));
    }

    /** Returns each ring of this user's alerts so far, the earliest first. */
    List<AlertsRang.Ring> rings() {
        return SERVICE.facts(AlertsRang.class).stream()
                .filter(fact -> fact.skill().equals(user.skill()))
                .flatMap(fact -> fact.rings().stream())
                .filter(ring -> ring.userId().equals(user.userId()))
                .toList();
    }

    List<AlertsRang.Ring> awaitRings(int count) {
        return ServiceHarness.await().until(this::rings, rings -> rings.size() == count);
    }

    /** A skill's alerts ring in the order of their times, so when a later alert has rung, all due alerts have. */
    void awaitAllDueRings() {
        AlertsClient other = newUser(user.skill());
        other.startTimer("PT1S", "");
        SERVICE.advanceClock(Duration.ofSeconds(1));
        other.awaitRings(1);
    }

    private CallAlertsApi request(AlertApiCall call) {
        var grant = new TokenGrant.ForUser(
                user.skill().partnerId(), user.skill().skillId(), user.userId(), true, Instant.now());
        return new CallAlertsApi(grant, call);
    }
}
