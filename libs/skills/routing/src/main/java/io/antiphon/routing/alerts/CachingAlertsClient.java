package io.antiphon.routing.alerts;

import io.antiphon.messages.alerts.AlertApiCall;
import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.sdk.AlertException;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Makes one turn's calls of the Timers or the Reminders API. A view may read the list of alerts many times, so the list
 * is cached until the next change.
 */
final class CachingAlertsClient {
    private final AlertsApiTransport transport;
    private final AlertKind kind;
    private @Nullable JsonNode list;

    CachingAlertsClient(AlertsApiTransport transport, AlertKind kind) {
        this.transport = transport;
        this.kind = kind;
    }

    JsonNode list() {
        if (list == null) {
            list = transport.send(new AlertApiCall(kind, AlertApiCall.Operation.LIST, null, null));
        }
        return list;
    }

    JsonNode change(AlertApiCall.Operation operation, @Nullable String id, @Nullable ObjectNode body) {
        // With a blank id, Amazon would apply the call to all alerts.
        if (id != null && id.replace('.', ' ').isBlank()) {
            throw new AlertException(
                    kind == AlertKind.TIMER ? "INVALID_TIMER_ID" : "ALERT_NOT_FOUND", "The alert's id is blank.");
        }
        list = null;
        return transport.send(new AlertApiCall(kind, operation, id, body));
    }
}
