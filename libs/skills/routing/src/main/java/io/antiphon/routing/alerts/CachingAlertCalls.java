package io.antiphon.routing.alerts;

import io.antiphon.messages.alerts.AlertApiCall;
import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.sdk.AlertException;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** One turn's calls of one API. A view may name the list many times, so that is kept until something changes. */
final class CachingAlertCalls {
    private final AlertsApiTransport line;
    private final AlertKind kind;
    private @Nullable JsonNode list;

    CachingAlertCalls(AlertsApiTransport line, AlertKind kind) {
        this.line = line;
        this.kind = kind;
    }

    JsonNode list() {
        if (list == null) {
            list = line.send(new AlertApiCall(kind, AlertApiCall.Operation.LIST, null, null));
        }
        return list;
    }

    JsonNode change(AlertApiCall.Operation operation, @Nullable String id, @Nullable ObjectNode body) {
        // At Amazon it would be a call about all of them.
        if (id != null && id.replace('.', ' ').isBlank()) {
            throw new AlertException(
                    kind == AlertKind.TIMER ? "INVALID_TIMER_ID" : "ALERT_NOT_FOUND", "The alert's id is blank.");
        }
        list = null;
        return line.send(new AlertApiCall(kind, operation, id, body));
    }
}
