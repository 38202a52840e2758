package io.antiphon.gateway.alert;

import io.antiphon.messages.alerts.AlertCall;
import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.gateway.auth.Rates;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.Services;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.alerts.CallAlerts;
import io.antiphon.messages.Grant;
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

/** Older Java clients end the collection's path with a slash. */
@RestController
@RequestMapping("/v1/alerts/reminders")
@Tag(name = "Alexa reminders")
class ReminderRoutes {
    private final Services services;
    private final Rates rates;

    ReminderRoutes(Services services, Rates rates) {
        this.services = services;
        this.rates = rates;
    }

    @PostMapping({"", "/"})
    @Operation(summary = "Set a reminder", description = "It needs an in-session token.")
    ObjectNode createReminder(Grant.ForUser grant, IdempotencyKey key, @RequestBody ObjectNode body) {
        return call(grant, key, AlertCall.Operation.CREATE, null, body);
    }

    @GetMapping({"", "/"})
    @Operation(summary = "List the user's reminders, with those completed in the last three days")
    ObjectNode listReminders(Grant.ForUser grant) {
        return call(grant, IdempotencyKey.NONE, AlertCall.Operation.LIST, null, null);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a reminder")
    ObjectNode readReminder(Grant.ForUser grant, @PathVariable String id) {
        return call(grant, IdempotencyKey.NONE, AlertCall.Operation.READ, id, null);
    }

    @PutMapping("/{id}")
    @Operation(summary = "Replace a reminder")
    ObjectNode updateReminder(
            Grant.ForUser grant, IdempotencyKey key, @PathVariable String id, @RequestBody ObjectNode body) {
        return call(grant, key, AlertCall.Operation.UPDATE, id, body);
    }

    @DeleteMapping("/{id}")
    @Operation(summary = "Delete a reminder that is not completed")
    void deleteReminder(Grant.ForUser grant, IdempotencyKey key, @PathVariable String id) {
        call(grant, key, AlertCall.Operation.DELETE, id, null);
    }

    @ExceptionHandler
    ResponseEntity<Failure> explain(Exception failure) {
        return Failure.of(AlertKind.REMINDER, failure);
    }

    private ObjectNode call(
            Grant.ForUser grant,
            IdempotencyKey key,
            AlertCall.Operation operation,
            @Nullable String id,
            @Nullable ObjectNode body) {
        rates.countReminderCall(SkillRef.of(grant));
        return services.run(new CallAlerts(grant, new AlertCall(AlertKind.REMINDER, operation, id, body)), key);
    }
}
