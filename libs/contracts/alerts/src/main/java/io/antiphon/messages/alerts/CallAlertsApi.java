package io.antiphon.messages.alerts;

import io.antiphon.messages.Command;
import io.antiphon.messages.DataSubject;
import io.antiphon.messages.Message;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.UserRef;
import tools.jackson.databind.node.ObjectNode;

/** Makes a call of the Timers or Reminders API. The answer, and the status and code of an error, are Amazon's. */
@Message(owner = "alerts", name = "CallAlerts")
public record CallAlertsApi(TokenGrant.ForUser grant, AlertApiCall call) implements Command<ObjectNode> {
    @Override
    public String key() {
        return UserRef.of(grant).key();
    }

    @Override
    public DataSubject subject() {
        return UserRef.of(grant).subject();
    }

    /** Returns Amazon's code for an error. Amazon also has its own codes for rate limits and outages. */
    public static String amazonErrorCode(ServiceException error) {
        return switch (error.status()) {
            case 429 -> "MAX_RATE_EXCEEDED";
            case 500 -> "INTERNAL_SERVER_ERROR";
            case 503 -> "SERVICE_UNAVAILABLE";
            case 504 -> "DEVICE_NOT_REACHABLE";
            default -> error.code();
        };
    }
}
