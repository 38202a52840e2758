package io.antiphon.alertsapi;

import io.antiphon.messages.alerts.AlertApiCall;
import io.antiphon.messages.alerts.AlertKind;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** One user of one skill, with a clock that the test moves. Alerts pass through their stored form after each step. */
final class AlertsApiFixture {
    static final JsonMapper JSON =
            JsonMapper.builder().enable(JsonReadFeature.ALLOW_SINGLE_QUOTES).build();

    final InMemoryAlertStore store = new InMemoryAlertStore();
    Instant now = Instant.parse("2030-01-02T12:00:00Z");
    Duration clockAhead = Duration.ZERO;
    ZoneId zone = ZoneId.of("America/Los_Angeles");
    AlertLimits limits = AlertLimits.DEFAULTS;
    boolean inSession = true;
    Set<String> permissions = Set.of(AlertKind.TIMER.scope(), AlertKind.REMINDER.scope());

    ObjectNode call(AlertKind kind, AlertApiCall.Operation operation, String id, String body) {
        ObjectNode answer = new AlertsApi(
                        store, new AlertCallContext(now, now.minus(clockAhead), zone, inSession, permissions), limits)
                .handle(new AlertApiCall(kind, operation, id, body == null ? null : (ObjectNode) JSON.readTree(body)));
        store.findAll(kind).forEach(alert -> store.save(JSON.readValue(JSON.writeValueAsString(alert), Alert.class)));
        return answer;
    }

    String remind(String trigger) {
        return call(AlertKind.REMINDER, AlertApiCall.Operation.CREATE, null, reminder(trigger, "en-US"))
                .get("alertToken")
                .asString();
    }

    static String reminder(String trigger, String locale) {
        return "{'trigger': {%s}, 'alertInfo': {'spokenInfo': {'content': [{'locale': '%s', 'text': 'walk'}]}}}"
                .formatted(trigger, locale);
    }

    /** Moves the clock, and returns what the alerts that ring then say. */
    List<String> waits(String duration) {
        now = now.plus(Duration.parse(duration));
        return store.ringDue(now, limits.ringTime()).stream()
                .map(alert -> AlertTextRenderer.render(alert.announcement(), Locale.US, "Gym"))
                .toList();
    }

    /** Moves the clock from each occurrence of an alert to the next. */
    Stream<Instant> rings(String id) {
        return Stream.generate(() -> store.find(id).orElseThrow().dueTime())
                .takeWhile(Optional::isPresent)
                .flatMap(Optional::stream)
                .map(time -> {
                    now = time;
                    store.ringDue(now, limits.ringTime());
                    return time;
                });
    }

    static String codeOf(Runnable call) {
        try {
            call.run();
            return "accepted";
        } catch (AlertApiException error) {
            return error.status() + " " + error.code();
        }
    }
}
