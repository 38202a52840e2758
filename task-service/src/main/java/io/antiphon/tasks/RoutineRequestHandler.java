package io.antiphon.tasks;

import static java.util.Objects.requireNonNull;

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
import io.antiphon.messaging.ColumnValues;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.RequestSender;
import io.antiphon.messaging.UnitOfWork;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** What partners may do with their users' routines. */
@Component
class RoutineRequestHandler {
    private static final Duration REQUEST_TIMEOUT = Duration.ofSeconds(10);

    private final JdbcClient jdbc;
    private final RequestSender requests;
    private final ErasureLog erasures;
    private final TaskProperties properties;
    private final PlatformClock clock;

    RoutineRequestHandler(
            JdbcClient jdbc,
            RequestSender requests,
            ErasureLog erasures,
            TaskProperties properties,
            PlatformClock clock) {
        this.jdbc = jdbc;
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
        ReminderTrigger trigger = parseTrigger(
                request.body(),
                requests.send(new PreviewTask(user, task, null), REQUEST_TIMEOUT)
                        .timeZone());
        return work.inTransaction(() -> {
            if (erasures.erasedSince(user.subject(), work.sentAt())) {
                throw new ServiceException(410, "ERASED", "The user has just been erased.");
            }
            jdbc.sql("""
    insert into launches (skill, user_id, way, id, request, trigger, due_at, created_at) values (?, ?, 'ROUTINE', ?, ?::json, ?::json, ?, ?)
    on conflict (skill, user_id, way, id) do update
    set request = excluded.request, trigger = excluded.trigger, due_at = excluded.due_at, leased_until = null, created_at = excluded.created_at""")
                    .params(
                            user.skill().path(),
                            user.userId(),
                            request.id(),
                            ColumnValues.json(task),
                            ColumnValues.json(trigger),
                            Timestamp.from(trigger.first()),
                            Timestamp.from(work.sentAt()))
                    .update();
            List<ObjectNode> all = list(new ListRoutines(user)).routines();
            if (all.size() > properties.maxRoutines()) {
                throw new ServiceException(
                        409,
                        "TOO_MANY_ROUTINES",
                        "A user may have %d routines with a skill (antiphon.tasks.max-routines)."
                                .formatted(properties.maxRoutines()));
            }
            return all.stream()
                    .filter(routine -> routine.path("id").asString().equals(request.id()))
                    .findFirst()
                    .orElseThrow();
        });
    }

    @Handles
    ListRoutines.Routines list(ListRoutines request) {
        return new ListRoutines.Routines(jdbc.sql(
                        "select * from launches where skill = ? and user_id = ? and way = 'ROUTINE' order by id")
                .params(request.user().skill().path(), request.user().userId())
                .query((row, n) -> {
                    ReminderTrigger trigger = ColumnValues.readJson(row, "trigger", ReminderTrigger.class);
                    Timestamp due = row.getTimestamp("due_at");
                    return JsonNodeFactory.instance
                            .objectNode()
                            .put("id", row.getString("id"))
                            .set(
                                    "task",
                                    ConnectionHistoryMessageHandler.toJson(
                                            ColumnValues.readJson(row, "request", TaskRequest.class)))
                            .set(
                                    "recurrence",
                                    requireNonNull(trigger.recurrence()).toApiJson())
                            .put("timeZoneId", trigger.zone().getId())
                            .put(
                                    "nextTime",
                                    due == null
                                            ? null
                                            : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                                                    due.toInstant().atZone(trigger.zone())));
                })
                .list());
    }

    @Handles
    Done remove(RemoveRoutine request, UnitOfWork work) {
        return work.inTransaction(() -> {
            if (jdbc.sql("delete from launches where skill = ? and user_id = ? and way = 'ROUTINE' and id = ?")
                            .params(
                                    request.user().skill().path(),
                                    request.user().userId(),
                                    request.id())
                            .update()
                    == 0) {
                throw new ServiceException(404, "UNKNOWN_ROUTINE", "The user has no such routine.");
            }
            return Done.DONE;
        });
    }

    private ReminderTrigger parseTrigger(ObjectNode body, @Nullable ZoneId usersZone) {
        try {
            return ReminderTrigger.parseRecurring(
                    body.path("recurrence"),
                    body.path("timeZoneId"),
                    new AlertCallContext(clock.now(), clock.now(), usersZone, false, Set.of()),
                    properties.shortestInterval());
        } catch (AlertApiException refusal) {
            throw new ServiceException(
                    refusal.status(),
                    refusal.code(),
                    refusal.getMessage()
                            .replace("antiphon.alerts.shortest", "antiphon.tasks.shortest")
                            .replace("trigger.", ""));
        }
    }
}
