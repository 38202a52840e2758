package io.antiphon.routing.alerts;

import io.antiphon.messages.alerts.AlertApiCall;
import io.antiphon.sdk.AlertException;
import io.antiphon.sdk.PermissionNeededException;
import java.time.Instant;
import java.time.ZoneId;
import tools.jackson.databind.JsonNode;

/** The way to whoever keeps one user's alerts: alerts-service, Amazon or the test kit. */
public interface AlertsApiTransport {
    /** Gives the answer's body, or throws what {@link #toSdkException} gives. */
    JsonNode send(AlertApiCall call);

    /** By the keeper's clock. */
    Instant now();

    ZoneId userTimeZone();

    static RuntimeException toSdkException(AlertApiCall call, String code, String message) {
        return code.equals("UNAUTHORIZED")
                ? new PermissionNeededException(call.kind().scope())
                : new AlertException(code, message);
    }
}
