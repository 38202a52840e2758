package io.antiphon.gateway.task;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.antiphon.gateway.turn.TurnAnswer;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.Names;
import io.antiphon.gateway.web.Paging;
import io.antiphon.gateway.web.Services;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.StartTask;
import io.antiphon.messages.dialog.TakeTurn;
import io.antiphon.messages.dialog.Way;
import io.antiphon.messages.tasks.ListConnections;
import io.antiphon.messages.tasks.ListRoutines;
import io.antiphon.messages.tasks.RemoveRoutine;
import io.antiphon.messages.tasks.SaveRoutine;
import io.antiphon.messages.Refusal;
import io.antiphon.messages.tasks.TaskRequest;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Clock;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.ObjectNode;

@RestController
@RequestMapping("/v1/skills/{skill}/users/{user}")
@Tag(name = "Tasks")
class ConnectionRoutes {
    private final Services services;
    private final Clock clock;

    record StartedTask(String connectionId, @JsonUnwrapped TurnAnswer answer) {}

    ConnectionRoutes(Services services, Clock clock) {
        this.services = services;
        this.clock = clock;
    }

    @PostMapping("/connections")
    @Operation(
            summary = "Start a task for a user",
            description =
                    "It takes the place of their open conversation, and their turns with this skill go on with it.")
    StartedTask startTask(UserRef user, IdempotencyKey key, @RequestBody ObjectNode body) {
        StartTask.Started started = services.run(
                new StartTask(
                        services.known(user),
                        Way.PARTNER,
                        TaskRequest.of(body.path("task"), user.skill().skillId()),
                        clock.instant()),
                key);
        return new StartedTask(started.connectionId(), TurnAnswer.of(started.result(), TakeTurn.REST));
    }

    @GetMapping("/connections")
    @Operation(summary = "List a user's connections with their histories, the newest first")
    ListConnections.Page listConnections(UserRef user, @ParameterObject Paging paging) {
        return services.ask(new ListConnections(services.known(user), null, paging.from(), paging.size()));
    }

    @GetMapping("/connections/{id}")
    @Operation(summary = "Read one of them")
    ObjectNode readConnection(UserRef user, @PathVariable String id) {
        return services
                .ask(new ListConnections(services.known(user), Names.id("The connection's id", id), null, 1))
                .connections()
                .stream()
                .findFirst()
                .orElseThrow(() -> new Refusal(404, "UNKNOWN_CONNECTION", "The user has no such connection."));
    }

    @PutMapping("/routines/{routine}")
    @Operation(summary = "Run a task for a user by recurrence rules")
    ObjectNode saveRoutine(
            UserRef user, IdempotencyKey key, @PathVariable String routine, @RequestBody ObjectNode body) {
        return services.run(new SaveRoutine(services.known(user), Names.id("The routine's id", routine), body), key);
    }

    @GetMapping("/routines")
    @Operation(summary = "List a user's routines")
    ListRoutines.Routines listRoutines(UserRef user) {
        return services.ask(new ListRoutines(services.known(user)));
    }

    @DeleteMapping("/routines/{routine}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Remove a routine")
    void removeRoutine(UserRef user, IdempotencyKey key, @PathVariable String routine) {
        services.run(new RemoveRoutine(services.known(user), Names.id("The routine's id", routine)), key);
    }
}
