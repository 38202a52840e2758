package io.antiphon.dialog.backend;

import io.antiphon.messages.ServiceException;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.alerts.AlertApiCall;
import io.antiphon.messages.alerts.CallAlertsApi;
import io.antiphon.routing.alerts.AlertsApiTransport;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;

/** The way to alerts-service, for a skill that runs here. */
record AlertsServiceClient(SkillCall turn, BackendDependencies platform, Supplier<Duration> timeLeft)
        implements AlertsApiTransport {
    @Override
    public JsonNode send(AlertApiCall call) {
        return turn.recorder().recordServiceCall(call.method(), call.path(), call.body(), () -> callService(call));
    }

    private JsonNode callService(AlertApiCall call) {
        UserRef user = turn.user();
        var grant = new TokenGrant.ForUser(
                user.skill().partnerId(),
                user.skill().skillId(),
                user.userId(),
                turn.inSession(),
                platform.clock().instant());
        try {
            return platform.requests()
                    .send(
                            new CallAlertsApi(grant, call),
                            call.readsOnly() ? null : turn.userView().commandId(call.method() + call.path()),
                            timeLeft.get());
        } catch (ServiceException serviceException) {
            throw AlertsApiTransport.toSdkException(
                    call, CallAlertsApi.amazonErrorCode(serviceException), serviceException.getMessage());
        }
    }

    @Override
    public Instant now() {
        return turn.userView().now().toInstant();
    }

    /** The zone in which the user's words were understood, so a time that they name is the one that they mean. */
    @Override
    public ZoneId userTimeZone() {
        return turn.userView().now().getZone();
    }
}
