package io.antiphon.gateway.alert;

import io.antiphon.gateway.auth.RateLimiter;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.messages.SkillRef;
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
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.ObjectNode;

/**
 * Serves Amazon's Reminders API. Older Java clients end the collection's path with a slash, so both forms are mapped.
 */
@RestController
@RequestMapping("/v1/alerts/reminders")
@Tag(name = "Alexa reminders")
class ReminderController {
    private final KafkaServiceClient services;
    private final RateLimiter rates;

    ReminderController(KafkaServiceClient services, RateLimiter rates) {
        this.services = services;
        this.rates = rates;
    }

    @PostMapping({"", "/"})
    @Operation(
            operationId = "createReminder",
            summary = "Set a reminder",
            description =
                    "Requires the token of a turn in a conversation, or a token from POST /v1/skills/{skill}/users/{user}/tokens.")
    ObjectNode createReminder(TokenGrant.ForUser grant, IdempotencyKey key, @RequestBody ObjectNode body) {
        return callAlertsService(grant, key, AlertApiCall.Operation.CREATE, null, body);
    }

    @GetMapping({"", "/"})
    @Operation(
            operationId = "listReminders",
            summary = "List the user's reminders, including those completed in the last three days")
    ObjectNode listReminders(TokenGrant.ForUser grant) {
        return callAlertsService(grant, IdempotencyKey.NONE, AlertApiCall.Operation.LIST, null, null);
    }

    @GetMapping("/{id}")
    @Operation(operationId = "readReminder", summary = "Read a reminder")
    ObjectNode readReminder(TokenGrant.ForUser grant, @PathVariable String id) {
        return callAlertsService(grant, IdempotencyKey.NONE, AlertApiCall.Operation.READ, id, null);
    }

    @PutMapping("/{id}")
    @Operation(operationId = "updateReminder", summary = "Replace a reminder")
    ObjectNode updateReminder(
            TokenGrant.ForUser grant, IdempotencyKey key, @PathVariable String id, @RequestBody ObjectNode body) {
        return callAlertsService(grant, key, AlertApiCall.Operation.UPDATE, id, body);
    }

    @DeleteMapping("/{id}")
    @Operation(operationId = "deleteReminder", summary = "Delete a reminder that is not completed")
    void deleteReminder(TokenGrant.ForUser grant, IdempotencyKey key, @PathVariable String id) {
        callAlertsService(grant, key, AlertApiCall.Operation.DELETE, id, null);
    }

    @ExceptionHandler
    ResponseEntity<AlertErrorBody> handleError(Exception failure) {
        return AlertErrorBody.of(AlertKind.REMINDER, failure);
    }

    private ObjectNode callAlertsService(
            TokenGrant.ForUser grant,
            IdempotencyKey key,
            AlertApiCall.Operation operation,
            @Nullable String id,
            @Nullable ObjectNode body) {
        rates.countReminderCall(SkillRef.of(grant));
        return services.execute(
                new CallAlertsApi(grant, new AlertApiCall(AlertKind.REMINDER, operation, id, body)), key);
    }
}
