package io.antiphon.flow.alerts;

import io.antiphon.messages.alerts.AlertCall;
import io.antiphon.sdk.AlertException;
import io.antiphon.sdk.PermissionNeededException;
import java.time.Instant;
import java.time.ZoneId;
import tools.jackson.databind.JsonNode;

/** The way to whoever keeps one user's alerts: alerts-service, Amazon or the test kit. */
public interface AlertLine {
    /** Gives the answer's body, or throws what {@link #refused} gives. */
    JsonNode send(AlertCall call);

    /** By the keeper's clock. */
    Instant now();

    ZoneId usersZone();

    static RuntimeException refused(AlertCall call, String code, String message) {
        return code.equals("UNAUTHORIZED")
                ? new PermissionNeededException(call.kind().scope())
                : new AlertException(code, message);
    }
}
