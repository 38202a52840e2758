package io.antiphon.gateway.task;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.antiphon.gateway.turn.TurnResponseBody;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.gateway.web.PagingParameters;
import io.antiphon.gateway.web.RequestIdentifierValidator;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.StartTask;
import io.antiphon.messages.dialog.TakeTurn;
import io.antiphon.messages.dialog.TaskOrigin;
import io.antiphon.messages.tasks.ListConnections;
import io.antiphon.messages.tasks.ListRoutines;
import io.antiphon.messages.tasks.RemoveRoutine;
import io.antiphon.messages.tasks.SaveRoutine;
import io.antiphon.messages.tasks.TaskRequest;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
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

/** Lets a partner start a task for a user, read the user's connections, and manage the user's routines. */
@RestController
@RequestMapping("/v1/skills/{skill}/users/{user}")
@Tag(name = "Tasks")
class TaskConnectionController {
    private final KafkaServiceClient services;
    private final Clock clock;

    @Schema(name = "StartedTask")
    record StartTaskResponse(
            String connectionId, @JsonUnwrapped TurnResponseBody answer) {}

    TaskConnectionController(KafkaServiceClient services, Clock clock) {
        this.services = services;
        this.clock = clock;
    }

    @PostMapping("/connections")
    @Operation(
            operationId = "startTask",
            summary = "Start a task for a user",
            description =
                    "The task replaces the user's open conversation. The user's next turns with this skill continue the task.")
    StartTaskResponse startTask(UserRef user, IdempotencyKey key, @RequestBody ObjectNode body) {
        StartTask.Started started = services.execute(
                new StartTask(
                        services.requireKnownUser(user),
                        TaskOrigin.PARTNER,
                        TaskRequest.fromJson(body.path("task"), user.skill().skillId()),
                        clock.instant()),
                key);
        return new StartTaskResponse(started.connectionId(), TurnResponseBody.of(started.result(), TakeTurn.REST));
    }

    @GetMapping("/connections")
    @Operation(
            operationId = "listConnections",
            summary = "List a user's connections with their histories, the newest first")
    ListConnections.Page listConnections(UserRef user, @ParameterObject PagingParameters paging) {
        return services.query(
                new ListConnections(services.requireKnownUser(user), null, paging.startPosition(), paging.size()));
    }

    @GetMapping("/connections/{id}")
    @Operation(operationId = "readConnection", summary = "Read one connection of a user")
    ObjectNode readConnection(UserRef user, @PathVariable String id) {
        return services
                .query(new ListConnections(
                        services.requireKnownUser(user),
                        RequestIdentifierValidator.requireId("The connection's id", id),
                        null,
                        1))
                .connections()
                .stream()
                .findFirst()
                .orElseThrow(() -> new ServiceException(404, "UNKNOWN_CONNECTION", "The user has no such connection."));
    }

    @PutMapping("/routines/{routine}")
    @Operation(
            operationId = "saveRoutine",
            summary = "Create or update a routine, which runs a task for a user on a schedule")
    ObjectNode saveRoutine(
            UserRef user, IdempotencyKey key, @PathVariable String routine, @RequestBody ObjectNode body) {
        return services.execute(
                new SaveRoutine(
                        services.requireKnownUser(user),
                        RequestIdentifierValidator.requireId("The routine's id", routine),
                        body),
                key);
    }

    @GetMapping("/routines")
    @Operation(operationId = "listRoutines", summary = "List a user's routines")
    ListRoutines.Routines listRoutines(UserRef user) {
        return services.query(new ListRoutines(services.requireKnownUser(user)));
    }

    @DeleteMapping("/routines/{routine}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(operationId = "removeRoutine", summary = "Remove a routine")
    void removeRoutine(UserRef user, IdempotencyKey key, @PathVariable String routine) {
        services.execute(
                new RemoveRoutine(
                        services.requireKnownUser(user),
                        RequestIdentifierValidator.requireId("The routine's id", routine)),
                key);
    }
}
