package io.antiphon.tasks;

import io.antiphon.alertsapi.ReminderTrigger;
import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.alerts.AlertsRang;
import io.antiphon.messages.dialog.StartTask;
import io.antiphon.messages.dialog.TaskOrigin;
import io.antiphon.messages.tasks.TaskRequest;
import io.antiphon.messaging.BackgroundWorker;
import io.antiphon.messaging.ColumnValues;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.RequestSender;
import io.antiphon.messaging.UnitOfWork;
import java.sql.Timestamp;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Has dialog-service start each task that is due. A try is repeated under the same id until it is answered, so it starts once. */
@Component
class TaskLaunchWorker extends BackgroundWorker {
    private static final Logger LOG = LoggerFactory.getLogger(TaskLaunchWorker.class);
    private static final Duration REQUEST_TIMEOUT = Duration.ofSeconds(20);
    private static final Duration LEASE = REQUEST_TIMEOUT.plusSeconds(10);
    private static final int MAX_CONCURRENT = 500;

    private final JdbcClient jdbc;
    private final RequestSender requests;

    private final PlatformClock clock;
    private final Clock realClock;
    private final AtomicInteger running = new AtomicInteger();

    private record DueLaunch(
            long pk, StartTask start, @Nullable ReminderTrigger trigger, Instant time) {}

    TaskLaunchWorker(JdbcClient jdbc, RequestSender requests, PlatformClock clock, Clock real) {
        super("launches");
        this.jdbc = jdbc;
        this.requests = requests;
        this.clock = clock;
        this.realClock = real;
    }

    /** The ring itself puts the timer's question into the inbox. */
    @Handles
    void onAlertsRang(AlertsRang fact, UnitOfWork work) {
        for (AlertsRang.Ring ring : fact.rings()) {
            if (ring.task() != null) {
                work.write(
                        "insert into launches (skill, user_id, way, id, request, due_at, created_at) values (?, ?, 'TIMER', ?, ?::json, ?, ?) on conflict do nothing",
                        fact.skill().path(),
                        ring.userId(),
                        ring.alertId() + " " + ring.number(),
                        ColumnValues.json(
                                TaskRequest.fromJson(ring.task(), fact.skill().skillId())),
                        Timestamp.from(ring.due()),
                        Timestamp.from(work.sentAt()));
            }
        }
    }

    @Override
    protected boolean step() {
        List<DueLaunch> due = jdbc.sql("""
    update launches set leased_until = :until where pk = any (array(
        select pk from launches where due_at <= :now and (leased_until is null or leased_until < :real) order by due_at limit :most for update skip locked))
    returning *""")
                .param("until", Timestamp.from(realClock.instant().plus(LEASE)))
                .param("now", Timestamp.from(clock.now()))
                .param("real", Timestamp.from(realClock.instant()))
                .param("most", MAX_CONCURRENT - running.get())
                .query((row, n) -> new DueLaunch(
                        row.getLong("pk"),
                        new StartTask(
                                SkillRef.ofPath(row.getString("skill")).user(row.getString("user_id")),
                                TaskOrigin.valueOf(row.getString("way")),
                                ColumnValues.readJson(row, "request", TaskRequest.class),
                                row.getTimestamp("created_at").toInstant()),
                        row.getString("trigger") == null
                                ? null
                                : ColumnValues.readJson(row, "trigger", ReminderTrigger.class),
                        row.getTimestamp("due_at").toInstant()))
                .list();
        running.addAndGet(due.size());
        due.forEach(each -> Thread.startVirtualThread(() -> {
            try {
                launch(each);
            } catch (RuntimeException e) {
                LOG.warn("Launch {} is tried again when its lease ends: {}", each.pk(), e.toString());
            } finally {
                running.decrementAndGet();
            }
        }));
        return !due.isEmpty();
    }

    /** A routine runs once for all the times that it has missed. */
    private void launch(DueLaunch due) {
        try {
            requests.send(due.start(), "launch " + due.pk() + " " + due.time(), REQUEST_TIMEOUT);
        } catch (ServiceException serviceException) {
            if (serviceException.isUnanswered()) {
                throw serviceException;
            }
            LOG.debug("Launch {} was refused, and is not tried again.", due.pk(), serviceException);
        }
        if (due.trigger() == null) {
            jdbc.sql("delete from launches where pk = ?").param(due.pk()).update();
        } else {
            jdbc.sql("update launches set due_at = ?, leased_until = null where pk = ? and due_at = ?")
                    .param(due.trigger()
                            .nextAfter(clock.now())
                            .map(Timestamp::from)
                            .orElse(null))
                    .params(due.pk(), Timestamp.from(due.time()))
                    .update();
        }
    }
}
