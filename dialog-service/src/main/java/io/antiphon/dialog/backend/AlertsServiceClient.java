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

/** Sends the timer and reminder calls of a Java or YAML skill to alerts-service. */
record AlertsServiceClient(SkillCall skillCall, BackendDependencies dependencies, Supplier<Duration> timeLeft)
        implements AlertsApiTransport {
    @Override
    public JsonNode send(AlertApiCall call) {
        return skillCall.recorder().recordServiceCall(call.method(), call.path(), call.body(), () -> callService(call));
    }

    private JsonNode callService(AlertApiCall call) {
        UserRef user = skillCall.user();
        var grant = new TokenGrant.ForUser(
                user.skill().partnerId(),
                user.skill().skillId(),
                user.userId(),
                skillCall.inSession(),
                dependencies.clock().instant());
        try {
            return dependencies
                    .requests()
                    .send(
                            new CallAlertsApi(grant, call),
                            call.readsOnly() ? null : skillCall.userView().commandId(call.method() + call.path()),
                            timeLeft.get());
        } catch (ServiceException e) {
            throw AlertsApiTransport.toSdkException(call, CallAlertsApi.amazonErrorCode(e), e.getMessage());
        }
    }

    @Override
    public Instant now() {
        return skillCall.userView().now().toInstant();
    }

    /**
     * Returns the time zone that language understanding used for this turn, so that an alert for "six o'clock" rings at
     * the time that the user meant.
     */
    @Override
    public ZoneId userTimeZone() {
        return skillCall.userView().now().getZone();
    }
}
