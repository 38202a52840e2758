package io.antiphon.tasks;

import io.antiphon.alertsapi.AlertApiException;
import io.antiphon.alertsapi.AlertCallContext;
import io.antiphon.alertsapi.ReminderTrigger;
import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.Done;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.PreviewTask;
import io.antiphon.messages.tasks.ListRoutines;
import io.antiphon.messages.tasks.RemoveRoutine;
import io.antiphon.messages.tasks.SaveRoutine;
import io.antiphon.messages.tasks.TaskRequest;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.RequestSender;
import io.antiphon.messaging.UnitOfWork;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.ObjectNode;

/** Saves, lists and removes users' routines. */
@Component
class RoutineRequestHandler {

    private static final Duration REQUEST_TIMEOUT = Duration.ofSeconds(10);

    private final RoutineRepository routines;
    private final RequestSender requests;
    private final ErasureLog erasures;
    private final TaskProperties properties;
    private final PlatformClock clock;

    RoutineRequestHandler(
            RoutineRepository routines,
            RequestSender requests,
            ErasureLog erasures,
            TaskProperties properties,
            PlatformClock clock) {
        this.routines = routines;
        this.requests = requests;
        this.erasures = erasures;
        this.properties = properties;
        this.clock = clock;
    }

    @Handles
    ObjectNode save(SaveRoutine request, UnitOfWork work) {
        UserRef user = request.user();
        TaskRequest task =
                TaskRequest.fromJson(request.body().path("task"), user.skill().skillId());
        // dialog-service rejects a task that cannot start, and knows the user's time zone.
        PreviewTask.Preview preview = requests.send(new PreviewTask(user, task, null), REQUEST_TIMEOUT);
        ReminderTrigger trigger = parseTrigger(request.body(), preview.timeZone());
        return work.inTransaction(() -> {
            if (erasures.erasedSince(user.subject(), work.sentAt())) {
                throw new ServiceException(410, "ERASED", "The user has just been erased.");
            }
            Routine routine = find(user, request.id()).orElseGet(() -> new Routine(user, request.id()));
            routine.schedule(task, trigger, work.sentAt());
            routines.save(routine);
            if (routines.countBySkillAndUserId(user.skill().path(), user.userId()) > properties.maxRoutines()) {
                throw new ServiceException(
                        409,
                        "TOO_MANY_ROUTINES",
                        "A user may have %d routines with a skill (antiphon.tasks.max-routines)."
                                .formatted(properties.maxRoutines()));
            }
            return routine.toJson();
        });
    }

    @Handles
    ListRoutines.Routines list(ListRoutines request) {
        UserRef user = request.user();
        return new ListRoutines.Routines(
                routines.findBySkillAndUserIdOrderByRoutineId(user.skill().path(), user.userId()).stream()
                        .map(Routine::toJson)
                        .toList());
    }

    @Handles
    Done remove(RemoveRoutine request, UnitOfWork work) {
        return work.inTransaction(() -> {
            routines.delete(find(request.user(), request.id())
                    .orElseThrow(() -> new ServiceException(404, "UNKNOWN_ROUTINE", "The user has no such routine.")));
            return Done.DONE;
        });
    }

    private Optional<Routine> find(UserRef user, String routineId) {
        return routines.findBySkillAndUserIdAndRoutineId(user.skill().path(), user.userId(), routineId);
    }

    /** A routine's schedule follows the rules of a recurring reminder, so the errors are adapted from those. */
    private ReminderTrigger parseTrigger(ObjectNode body, @Nullable ZoneId userZone) {
        try {
            return ReminderTrigger.parseRecurring(
                    body.path("recurrence"),
                    body.path("timeZoneId"),
                    new AlertCallContext(clock.now(), clock.now(), userZone, false, Set.of()),
                    properties.shortestInterval());
        } catch (AlertApiException error) {
            throw new ServiceException(
                    error.status(),
                    error.code(),
                    error.getMessage()
                            .replace("antiphon.alerts.shortest", "antiphon.tasks.shortest")
                            .replace("trigger.", ""));
        }
    }
}
