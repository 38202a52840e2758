package io.antiphon.gateway.alert;

import io.antiphon.messages.alerts.AlertCall;
import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.Services;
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
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.ObjectNode;

/** Older Java clients end the collection's path with a slash. */
@RestController
@RequestMapping("/v1/alerts/timers")
@Tag(name = "Alexa timers")
class TimerRoutes {
    private final Services services;

    TimerRoutes(Services services) {
        this.services = services;
    }

    @PostMapping({"", "/"})
    @Operation(summary = "Start a timer", description = "It needs an in-session token.")
    ObjectNode createTimer(Grant.ForUser grant, IdempotencyKey key, @RequestBody ObjectNode body) {
        return call(grant, key, AlertCall.Operation.CREATE, null, body);
    }

    @GetMapping({"", "/"})
    @Operation(summary = "List the user's timers, the shortest first")
    ObjectNode listTimers(Grant.ForUser grant) {
        return call(grant, IdempotencyKey.NONE, AlertCall.Operation.LIST, null, null);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a timer")
    ObjectNode readTimer(Grant.ForUser grant, @PathVariable String id) {
        return call(grant, IdempotencyKey.NONE, AlertCall.Operation.READ, id, null);
    }

    @PostMapping("/{id}/pause")
    @Operation(summary = "Pause a timer")
    void pauseTimer(Grant.ForUser grant, IdempotencyKey key, @PathVariable String id) {
        call(grant, key, AlertCall.Operation.PAUSE, id, null);
    }

    @PostMapping("/{id}/resume")
    @Operation(summary = "Resume a timer")
    void resumeTimer(Grant.ForUser grant, IdempotencyKey key, @PathVariable String id) {
        call(grant, key, AlertCall.Operation.RESUME, id, null);
    }

    @DeleteMapping("/{id}")
    @Operation(summary = "Cancel a timer")
    void cancelTimer(Grant.ForUser grant, IdempotencyKey key, @PathVariable String id) {
        call(grant, key, AlertCall.Operation.DELETE, id, null);
    }

    @DeleteMapping({"", "/"})
    @Operation(summary = "Cancel all the user's timers")
    void cancelTimers(Grant.ForUser grant, IdempotencyKey key) {
        call(grant, key, AlertCall.Operation.DELETE_ALL, null, null);
    }

    @ExceptionHandler
    ResponseEntity<Failure> explain(Exception failure) {
        return Failure.of(AlertKind.TIMER, failure);
    }

    private ObjectNode call(
            Grant.ForUser grant,
            IdempotencyKey key,
            AlertCall.Operation operation,
            @Nullable String id,
            @Nullable ObjectNode body) {
        return services.run(new CallAlerts(grant, new AlertCall(AlertKind.TIMER, operation, id, body)), key);
    }
}
