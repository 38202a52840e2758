package io.antiphon.messages.alerts;

import io.antiphon.messages.UserRef;
import io.antiphon.messages.Command;
import io.antiphon.messages.Message;
import io.antiphon.messages.Refusal;
import io.antiphon.messages.Subject;
import io.antiphon.messages.Grant;
import tools.jackson.databind.node.ObjectNode;

/** A call of the Timers or Reminders API. Its answer, and a refusal's status and code, are Amazon's. */
@Message(owner = "alerts", name = "CallAlerts")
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
