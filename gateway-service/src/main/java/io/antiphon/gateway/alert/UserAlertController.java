package io.antiphon.gateway.alert;

import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.alerts.ListAlerts;
import io.antiphon.messages.alerts.RemoveAlert;
import io.antiphon.messages.alerts.StopOrSnooze;
import io.antiphon.messages.alerts.StopOrSnoozeAlerts;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Lets a partner list, snooze, stop and remove the timers and reminders of a user. */
@RestController
@RequestMapping("/v1/skills/{skill}/users/{user}/alerts")
@Tag(name = "Alerts")
class UserAlertController {
    private static final Duration MAX_SNOOZE = Duration.ofHours(24);

    private final KafkaServiceClient services;

    @Schema(name = "Snooze")
    record SnoozeRequest(
            @Schema(
                    type = "string",
                    description =
                            "The delay until the alert rings again, as an ISO 8601 duration. The default is PT9M.")
            @Nullable
            Duration duration) {}

    UserAlertController(KafkaServiceClient services) {
        this.services = services;
    }

    @GetMapping
    @Operation(operationId = "listAlerts", summary = "List a user's timers and reminders")
    ListAlerts.Alerts listAlerts(UserRef user) {
        return services.query(new ListAlerts(services.requireKnownUser(user)));
    }

    @PostMapping("/{id}/snooze")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(operationId = "snoozeAlert", summary = "Snooze a timer or reminder that has rung")
    void snoozeAlert(
            UserRef user,
            IdempotencyKey key,
            @PathVariable String id,
            @RequestBody(required = false) @Nullable SnoozeRequest body) {
        Duration time = body == null || body.duration() == null ? StopOrSnooze.DEFAULT_SNOOZE : body.duration();
        if (time.compareTo(Duration.ofSeconds(1)) < 0 || time.compareTo(MAX_SNOOZE) > 0) {
            throw ServiceException.invalid("duration must be from PT1S to " + MAX_SNOOZE + ".");
        }
        services.execute(
                new StopOrSnoozeAlerts(
                        services.requireKnownUser(user), new StopOrSnooze(id, time.truncatedTo(ChronoUnit.MILLIS))),
                key);
    }

    @PostMapping("/{id}/stop")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(
            operationId = "stopAlert",
            summary = "Stop a timer or reminder that has rung",
            description = "A recurring reminder still rings at its next scheduled time.")
    void stopAlert(UserRef user, IdempotencyKey key, @PathVariable String id) {
        services.execute(new StopOrSnoozeAlerts(services.requireKnownUser(user), new StopOrSnooze(id, null)), key);
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(operationId = "removeAlert", summary = "Remove a timer or reminder")
    void removeAlert(UserRef user, IdempotencyKey key, @PathVariable String id) {
        services.execute(new RemoveAlert(services.requireKnownUser(user), id), key);
    }
}
