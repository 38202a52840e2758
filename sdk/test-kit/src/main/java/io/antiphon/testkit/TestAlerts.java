package io.antiphon.testkit;

import io.antiphon.alerting.AlertTextRenderer;
import io.antiphon.messages.alerts.AlertCall;
import io.antiphon.alerting.AlertLimits;
import io.antiphon.alerting.AlertRefusal;
import io.antiphon.alerting.AlertsApi;
import io.antiphon.alerting.MemoryBook;
import io.antiphon.alerting.Occasion;
import io.antiphon.flow.alerts.AlertLine;
import java.time.Instant;
import java.time.ZoneId;
import tools.jackson.databind.JsonNode;

/** One user's alerts, by the platform's own rules and its usual limits. */
final class TestAlerts implements AlertLine {
    boolean inSession;

    private final TestContext context;
    private final MemoryBook book = new MemoryBook();

    TestAlerts(TestContext context) {
        this.context = context;
    }

    /** Puts what has fallen due into the inbox. */
    void ring() {
        book.ring(now(), AlertLimits.DEFAULTS.ringTime())
                .forEach(alert -> context.inbox.add(
                        alert.kind().name(),
                        AlertTextRenderer.render(alert.words(), context.locale, ""),
                        alert.id(),
                        alert.due().orElseThrow()));
    }

    @Override
    public JsonNode send(AlertCall call) {
        ring();
        try {
            return new AlertsApi(
                            book,
                            new Occasion(now(), now(), context.zone, inSession, context.permissions),
                            AlertLimits.DEFAULTS)
                    .answer(call);
        } catch (AlertRefusal refusal) {
            throw AlertLine.refused(call, refusal.code(), refusal.getMessage());
        }
    }

    @Override
    public Instant now() {
        return context.now().toInstant();
    }

    @Override
    public ZoneId usersZone() {
        return context.zone;
    }
}
