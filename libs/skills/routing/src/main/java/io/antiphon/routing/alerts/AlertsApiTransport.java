package io.antiphon.routing.alerts;

import io.antiphon.messages.alerts.AlertApiCall;
import io.antiphon.sdk.AlertException;
import io.antiphon.sdk.PermissionNeededException;
import java.time.Instant;
import java.time.ZoneId;
import tools.jackson.databind.JsonNode;

/**
 * Sends calls of the Timers and Reminders APIs to the system that stores one user's alerts: alerts-service, Amazon or
 * the test kit.
 */
public interface AlertsApiTransport {
    /** Returns the response body, or throws the exception that {@link #toSdkException} creates. */
    JsonNode send(AlertApiCall call);

    /** Returns the current time by the clock of the system that stores the alerts. */
    Instant now();

    ZoneId userTimeZone();

    static RuntimeException toSdkException(AlertApiCall call, String code, String message) {
        return code.equals("UNAUTHORIZED")
                ? new PermissionNeededException(call.kind().scope())
                : new AlertException(code, message);
    }
}
