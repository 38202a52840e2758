package io.antiphon.dialog.backend;

import io.antiphon.messages.alerts.AlertCall;
import io.antiphon.flow.alerts.AlertLine;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.alerts.CallAlerts;
import io.antiphon.messages.Refusal;
import io.antiphon.messages.Grant;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;

/** The way to alerts-service, for a skill that runs here. */
record OwnAlerts(SkillCall turn, Platform platform, Supplier<Duration> timeLeft) implements AlertLine {
    @Override
    public JsonNode send(AlertCall call) {
        return turn.witness().serviceCall(call.method(), call.path(), call.body(), () -> ask(call));
    }

    private JsonNode ask(AlertCall call) {
        UserRef user = turn.user();
        var grant = new Grant.ForUser(
                user.skill().partnerId(),
                user.skill().skillId(),
                user.userId(),
                turn.inSession(),
                platform.clock().instant());
        try {
            return platform.requests()
                    .ask(
                            new CallAlerts(grant, call),
                            call.onlyReads() ? null : turn.settings().commandId(call.method() + call.path()),
                            timeLeft.get());
        } catch (Refusal refusal) {
            throw AlertLine.refused(call, CallAlerts.code(refusal), refusal.getMessage());
        }
    }

    @Override
    public Instant now() {
        return turn.settings().now().toInstant();
    }

    /** The zone in which the user's words were understood, so a time that they name is the one that they mean. */
    @Override
    public ZoneId usersZone() {
        return turn.settings().now().getZone();
    }
}
