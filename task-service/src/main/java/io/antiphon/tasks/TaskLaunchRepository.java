package io.antiphon.tasks;

import io.antiphon.alertsapi.ReminderTrigger;
import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.StartTask;
import io.antiphon.messages.dialog.TaskOrigin;
import io.antiphon.messages.tasks.TaskRequest;
import io.antiphon.messaging.PostgresTextCodec;
import io.antiphon.messaging.UnitOfWork;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The queue of tasks that start later: each {@link Routine} many times, and the task of a timer once. */
@Component
class TaskLaunchRepository {

    private static final String CLAIM = """
            update launches set leased_until = :until where pk = any (array(
                select pk from launches where due_at <= :now and (leased_until is null or leased_until < :real)
                order by due_at limit :limit for update skip locked))
            returning *""";

    private final JdbcClient jdbc;
    private final PlatformClock clock;
    private final Clock realClock;

    /**
     * A task whose time has come.
     *
     * @param trigger the schedule of a routine, or null for the task of a timer
     */
    record DueLaunch(long pk, StartTask request, @Nullable ReminderTrigger trigger, Instant dueAt) {}

    TaskLaunchRepository(JdbcClient jdbc, PlatformClock clock, Clock realClock) {
        this.jdbc = jdbc;
        this.clock = clock;
        this.realClock = realClock;
    }

    /** Adds the task when the work commits, unless the queue already has a timer task with this id. */
    void addTimerTask(UserRef user, String id, TaskRequest task, Instant dueAt, UnitOfWork work) {
        work.write(
                "insert into launches (skill, user_id, way, id, request, due_at, created_at) values (?, ?, 'TIMER', ?, ?::json, ?, ?) on conflict do nothing",
                user.skill().path(),
                user.userId(),
                id,
                PostgresTextCodec.json(task),
                Timestamp.from(dueAt),
                Timestamp.from(work.sentAt()));
    }

    /** Leases the earliest due launches. No other instance gets them until the lease ends. */
    List<DueLaunch> claimDue(int limit, Duration lease) {
        return jdbc.sql(CLAIM)
                .param("until", Timestamp.from(realClock.instant().plus(lease)))
                .param("now", Timestamp.from(clock.now()))
                .param("real", Timestamp.from(realClock.instant()))
                .param("limit", limit)
                .query((row, n) -> read(row))
                .list();
    }

    /**
     * Ends the lease and sets the next time, unless the routine has been given a new time since it was claimed.
     *
     * @param next null if the routine never runs again
     */
    void reschedule(DueLaunch launch, @Nullable Instant next) {
        jdbc.sql("update launches set due_at = ?, leased_until = null where pk = ? and due_at = ?")
                .param(next == null ? null : Timestamp.from(next))
                .params(launch.pk(), Timestamp.from(launch.dueAt()))
                .update();
    }

    void delete(DueLaunch launch) {
        jdbc.sql("delete from launches where pk = ?").param(launch.pk()).update();
    }

    private static DueLaunch read(ResultSet row) throws SQLException {
        var request = new StartTask(
                SkillRef.ofPath(row.getString("skill")).user(row.getString("user_id")),
                TaskOrigin.valueOf(row.getString("way")),
                PostgresTextCodec.readJson(row, "request", TaskRequest.class),
                row.getTimestamp("created_at").toInstant());
        return new DueLaunch(
                row.getLong("pk"),
                request,
                row.getString("trigger") == null
                        ? null
                        : PostgresTextCodec.readJson(row, "trigger", ReminderTrigger.class),
                row.getTimestamp("due_at").toInstant());
    }
}
