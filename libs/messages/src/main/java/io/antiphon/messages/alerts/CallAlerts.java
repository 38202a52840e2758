package io.antiphon.messages.alerts;

import io.antiphon.alerting.AlertCall;
import io.antiphon.messages.UserRef;
import io.antiphon.messaging.Command;
import io.antiphon.messaging.Message;
import io.antiphon.messaging.Refusal;
import io.antiphon.messaging.Subject;
import io.antiphon.secrets.Grant;
import tools.jackson.databind.node.ObjectNode;

/** A call of the Timers or Reminders API. Its answer, and a refusal's status and code, are Amazon's. */
@Message(owner = "alerts")
public record CallAlerts(Grant.ForUser grant, AlertCall call) implements Command<ObjectNode> {
    @Override
    public String key() {
        return UserRef.of(grant).key();
    }

    @Override
    public Subject subject() {
        return UserRef.of(grant).subject();
    }

    /** Amazon's code for a refusal, which it also has for those that are not the call's fault. */
    public static String code(Refusal refusal) {
        return switch (refusal.status()) {
            case 429 -> "MAX_RATE_EXCEEDED";
            case 500 -> "INTERNAL_SERVER_ERROR";
            case 503 -> "SERVICE_UNAVAILABLE";
            case 504 -> "DEVICE_NOT_REACHABLE";
            default -> refusal.code();
        };
    }
}
