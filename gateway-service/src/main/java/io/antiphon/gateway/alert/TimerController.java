package io.antiphon.gateway.alert;

import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.alerts.AlertApiCall;
import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.messages.alerts.CallAlertsApi;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.ObjectNode;

/** Serves Amazon's Timers API. Older Java clients end the collection's path with a slash, so both forms are mapped. */
@RestController
@RequestMapping("/v1/alerts/timers")
@Tag(name = "Alexa timers")
class TimerController {
    private final KafkaServiceClient services;

    TimerController(KafkaServiceClient services) {
        this.services = services;
    }

    @PostMapping({"", "/"})
    @Operation(
            operationId = "createTimer",
            summary = "Start a timer",
            description =
                    "Requires the token of a turn in a conversation, or a token from POST /v1/skills/{skill}/users/{user}/tokens.")
    ObjectNode createTimer(TokenGrant.ForUser grant, IdempotencyKey key, @RequestBody ObjectNode body) {
        return callAlertsService(grant, key, AlertApiCall.Operation.CREATE, null, body);
    }

    @GetMapping({"", "/"})
    @Operation(operationId = "listTimers", summary = "List the user's timers, the shortest first")
    ObjectNode listTimers(TokenGrant.ForUser grant) {
        return callAlertsService(grant, IdempotencyKey.NONE, AlertApiCall.Operation.LIST, null, null);
    }

    @GetMapping("/{id}")
    @Operation(operationId = "readTimer", summary = "Read a timer")
    ObjectNode readTimer(TokenGrant.ForUser grant, @PathVariable String id) {
        return callAlertsService(grant, IdempotencyKey.NONE, AlertApiCall.Operation.READ, id, null);
    }

    @PostMapping("/{id}/pause")
    @Operation(operationId = "pauseTimer", summary = "Pause a timer")
    void pauseTimer(TokenGrant.ForUser grant, IdempotencyKey key, @PathVariable String id) {
        callAlertsService(grant, key, AlertApiCall.Operation.PAUSE, id, null);
    }

    @PostMapping("/{id}/resume")
    @Operation(operationId = "resumeTimer", summary = "Resume a timer")
    void resumeTimer(TokenGrant.ForUser grant, IdempotencyKey key, @PathVariable String id) {
        callAlertsService(grant, key, AlertApiCall.Operation.RESUME, id, null);
    }

    @DeleteMapping("/{id}")
    @Operation(operationId = "cancelTimer", summary = "Cancel a timer")
    void cancelTimer(TokenGrant.ForUser grant, IdempotencyKey key, @PathVariable String id) {
        callAlertsService(grant, key, AlertApiCall.Operation.DELETE, id, null);
    }

    @DeleteMapping({"", "/"})
    @Operation(operationId = "cancelTimers", summary = "Cancel all the user's timers")
    void cancelTimers(TokenGrant.ForUser grant, IdempotencyKey key) {
        callAlertsService(grant, key, AlertApiCall.Operation.DELETE_ALL, null, null);
    }

    @ExceptionHandler
    ResponseEntity<AlertErrorBody> handleError(Exception failure) {
        return AlertErrorBody.of(AlertKind.TIMER, failure);
    }

    private ObjectNode callAlertsService(
            TokenGrant.ForUser grant,
            IdempotencyKey key,
            AlertApiCall.Operation operation,
            @Nullable String id,
            @Nullable ObjectNode body) {
        return services.execute(new CallAlertsApi(grant, new AlertApiCall(AlertKind.TIMER, operation, id, body)), key);
    }
}
