package io.antiphon.gateway.alert;

import io.antiphon.messages.alerts.Hush;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.Services;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.alerts.HushAlerts;
import io.antiphon.messages.alerts.ListAlerts;
import io.antiphon.messages.alerts.RemoveAlert;
import io.antiphon.messages.Refusal;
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

@RestController
@RequestMapping("/v1/skills/{skill}/users/{user}/alerts")
@Tag(name = "Alerts")
class UserAlertRoutes {
    private static final Duration LONGEST_SNOOZE = Duration.ofHours(24);

    private final Services services;

    record Snooze(
            @Schema(type = "string", description = "By default PT9M.") @Nullable
            Duration duration) {}

    UserAlertRoutes(Services services) {
        this.services = services;
    }

    @GetMapping
    @Operation(summary = "List a user's timers and reminders")
    ListAlerts.Alerts listAlerts(UserRef user) {
        return services.ask(new ListAlerts(services.known(user)));
    }

    @PostMapping("/{id}/snooze")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Have an alert that has rung ring again later")
    void snoozeAlert(
            UserRef user,
            IdempotencyKey key,
            @PathVariable String id,
            @RequestBody(required = false) @Nullable Snooze body) {
        Duration time = body == null || body.duration() == null ? Hush.USUAL_SNOOZE : body.duration();
        if (time.compareTo(Duration.ofSeconds(1)) < 0 || time.compareTo(LONGEST_SNOOZE) > 0) {
            throw Refusal.invalid("duration must be from PT1S to " + LONGEST_SNOOZE + ".");
        }
        services.run(new HushAlerts(services.known(user), new Hush(id, time.truncatedTo(ChronoUnit.MILLIS))), key);
    }

    @PostMapping("/{id}/stop")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Stop an alert that has rung", description = "One that recurs rings again at its next time.")
    void stopAlert(UserRef user, IdempotencyKey key, @PathVariable String id) {
        services.run(new HushAlerts(services.known(user), new Hush(id, null)), key);
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Remove an alert")
    void removeAlert(UserRef user, IdempotencyKey key, @PathVariable String id) {
        services.run(new RemoveAlert(services.known(user), id), key);
    }
}
