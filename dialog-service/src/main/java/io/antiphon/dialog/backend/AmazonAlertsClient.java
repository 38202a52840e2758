package io.antiphon.dialog.backend;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.messages.alerts.AlertApiCall;
import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.messages.dialog.AmazonReminderStateReported;
import io.antiphon.outbound.OutboundHttpClient;
import io.antiphon.routing.alerts.AlertsApiTransport;
import io.antiphon.sdk.AlertException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;

/** Sends the timer and reminder calls of a Java or YAML skill to Amazon's APIs, so that the user's Echo rings. */
record AmazonAlertsClient(
        AmazonApiClient api, SkillCall skillCall, Supplier<Duration> timeLeft, BackendDependencies dependencies)
        implements AlertsApiTransport {
    @Override
    public JsonNode send(AlertApiCall call) {
        OutboundHttpClient.Response response =
                translatingErrors(() -> api.send(call.method(), call.path(), call.body(), timeLeft.get()));
        JsonNode answer = response.json();
        if (response.status() / 100 != 2) {
            throw AlertsApiTransport.toSdkException(
                    call,
                    answer.path("code")
                            .stringValueOpt()
                            .orElse(response.status() == 401 ? "UNAUTHORIZED" : "INTERNAL_SERVER_ERROR"),
                    "Amazon answered with status %d: %s"
                            .formatted(response.status(), answer.path("message").asString("")));
        }
        if (call.kind() == AlertKind.REMINDER && !call.readsOnly()) {
            publishReminderChange(call, answer);
        }
        return answer;
    }

    /** Returns real time, because dev mode cannot move Amazon's clock. */
    @Override
    public Instant now() {
        return dependencies.clock().instant();
    }

    @Override
    public ZoneId userTimeZone() {
        return translatingErrors(() ->
                        api.get("/v2/devices/" + api.encodedDeviceId() + "/settings/System.timeZone", timeLeft.get()))
                .flatMap(JsonNode::stringValueOpt)
                .filter(ZoneId.getAvailableZoneIds()::contains)
                .map(ZoneId::of)
                .orElseThrow(() ->
                        new AlertException("MISSING_TIME_ZONE", "Amazon did not return a time zone for the device."));
    }

    /** Uses a separate transaction, because the reminder exists at Amazon even if the turn fails. */
    private void publishReminderChange(AlertApiCall call, JsonNode answer) {
        var seen = new AmazonReminderStateReported(
                skillCall.user(),
                requireNonNullElse(call.id(), answer.path("alertToken").asString("")),
                switch (call.operation()) {
                    case DELETE -> AmazonReminderStateReported.DELETED;
                    case UPDATE -> "ON";
                    default -> null;
                },
                now().truncatedTo(ChronoUnit.SECONDS),
                call.body());
        dependencies.transactions().publishInNewTransaction(seen);
    }

    private static <A> A translatingErrors(Supplier<A> call) {
        try {
            return call.get();
        } catch (UncheckedIOException e) {
            throw new AlertException("SERVICE_UNAVAILABLE", String.valueOf(e.getMessage()));
        }
    }
}
