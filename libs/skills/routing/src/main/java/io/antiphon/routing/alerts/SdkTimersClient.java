package io.antiphon.routing.alerts;

import io.antiphon.messages.alerts.AlertApiCall.Operation;
import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.sdk.Timers;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Implements the SDK's {@link Timers} with calls of Amazon's Timers API. */
public final class SdkTimersClient implements Timers {
    private final AlertsApiTransport transport;
    private final CachingAlertsClient calls;
    private final Locale locale;

    public SdkTimersClient(AlertsApiTransport transport, Locale locale) {
        this.transport = transport;
        this.calls = new CachingAlertsClient(transport, AlertKind.TIMER);
        this.locale = locale;
    }

    @Override
    public Timers.Timer start(Duration duration, @Nullable String label, @Nullable String announcement) {
        ObjectNode body = JsonNodeFactory.instance.objectNode().put("duration", duration.toString());
        if (label != null) {
            body.put("timerLabel", label);
        }
        body.withObject("/creationBehavior/displayExperience").put("visibility", "VISIBLE");
        body.withObject("/triggeringBehavior/notificationConfig").put("playAudible", true);
        ObjectNode operation = body.withObject("/triggeringBehavior/operation")
                .put("type", announcement == null ? "NOTIFY_ONLY" : "ANNOUNCE");
        if (announcement != null) {
            operation
                    .putArray("textToAnnounce")
                    .addObject()
                    .put("locale", locale.toLanguageTag())
                    .put("text", announcement);
        }
        return new Timers.Timer(
                calls.change(Operation.CREATE, null, body).path("id").asString(""), label, duration, duration, false);
    }

    @Override
    public List<Timers.Timer> all() {
        return calls.list()
                .path("timers")
                .valueStream()
                .filter(timer -> !timer.path("status").asString("").equals("OFF"))
                .map(this::read)
                .filter(timer -> timer.remaining().isPositive())
                .toList();
    }

    @Override
    public void pause(String id) {
        calls.change(Operation.PAUSE, id, null);
    }

    @Override
    public void resume(String id) {
        calls.change(Operation.RESUME, id, null);
    }

    @Override
    public void cancel(String id) {
        calls.change(Operation.DELETE, id, null);
    }

    @Override
    public void cancelAll() {
        calls.change(Operation.DELETE_ALL, null, null);
    }

    private Timers.Timer read(JsonNode timer) {
        boolean paused = timer.path("status").asString("").equals("PAUSED");
        Duration left = paused
                ? Duration.parse(timer.path("remainingTimeWhenPaused").asString(""))
                : Duration.between(
                        transport.now(),
                        OffsetDateTime.parse(timer.path("triggerTime").asString(""))
                                .toInstant());
        return new Timers.Timer(
                timer.path("id").asString(""),
                timer.path("timerLabel")
                        .stringValueOpt()
                        .filter(label -> !label.isEmpty())
                        .orElse(null),
                Duration.parse(timer.path("duration").asString("")),
                Duration.ofSeconds(left.plusMillis(999).toSeconds()),
                paused);
    }
}
