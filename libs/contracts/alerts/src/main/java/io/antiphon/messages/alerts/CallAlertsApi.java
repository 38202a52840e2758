package io.antiphon.messages.alerts;

import io.antiphon.messages.Command;
import io.antiphon.messages.DataSubject;
import io.antiphon.messages.Message;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.UserRef;
import tools.jackson.databind.node.ObjectNode;

/** A call of the Timers or Reminders API. Its answer, and a refusal's status and code, are Amazon's. */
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

    /** Amazon's code for a refusal, which it also has for those that are not the call's fault. */
    public static String amazonErrorCode(ServiceException serviceException) {
        return switch (serviceException.status()) {
            case 429 -> "MAX_RATE_EXCEEDED";
            case 500 -> "INTERNAL_SERVER_ERROR";
            case 503 -> "SERVICE_UNAVAILABLE";
            case 504 -> "DEVICE_NOT_REACHABLE";
            default -> serviceException.code();
        };
    }
}
