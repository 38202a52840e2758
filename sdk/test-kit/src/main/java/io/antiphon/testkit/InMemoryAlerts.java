package io.antiphon.testkit;

import io.antiphon.alertsapi.AlertApiException;
import io.antiphon.alertsapi.AlertCallContext;
import io.antiphon.alertsapi.AlertLimits;
import io.antiphon.alertsapi.AlertTextRenderer;
import io.antiphon.alertsapi.AlertsApi;
import io.antiphon.alertsapi.InMemoryAlertStore;
import io.antiphon.messages.alerts.AlertApiCall;
import io.antiphon.routing.alerts.AlertsApiTransport;
import java.time.Instant;
import java.time.ZoneId;
import tools.jackson.databind.JsonNode;

/** One user's timers and reminders in memory, with the platform's own rules and default limits. */
final class InMemoryAlerts implements AlertsApiTransport {
    boolean inSession;

    private final InMemoryTurnContext context;
    private final InMemoryAlertStore book = new InMemoryAlertStore();

    InMemoryAlerts(InMemoryTurnContext context) {
        this.context = context;
    }

    /** Puts the alerts that are due into the inbox. */
    void ringDueAlerts() {
        book.ringDue(now(), AlertLimits.DEFAULTS.ringTime())
                .forEach(alert -> context.inbox.add(
                        alert.kind().name(),
                        AlertTextRenderer.render(alert.announcement(), context.locale, ""),
                        alert.id(),
                        alert.dueTime().orElseThrow()));
    }

    @Override
    public JsonNode send(AlertApiCall call) {
        ringDueAlerts();
        try {
            return new AlertsApi(
                            book,
                            new AlertCallContext(now(), now(), context.zone, inSession, context.permissions),
                            AlertLimits.DEFAULTS)
                    .handle(call);
        } catch (AlertApiException refusal) {
            throw AlertsApiTransport.toSdkException(call, refusal.code(), refusal.getMessage());
        }
    }

    @Override
    public Instant now() {
        return context.now().toInstant();
    }

    @Override
    public ZoneId userTimeZone() {
        return context.zone;
    }
}
