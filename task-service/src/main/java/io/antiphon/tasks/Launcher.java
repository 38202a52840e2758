package io.antiphon.tasks;

import io.antiphon.alerting.Trigger;
import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.alerts.AlertsRang;
import io.antiphon.messages.dialog.StartTask;
import io.antiphon.messages.dialog.Way;
import io.antiphon.messaging.Columns;
import io.antiphon.messaging.Handles;
import io.antiphon.messages.Refusal;
import io.antiphon.messaging.Requests;
import io.antiphon.messaging.Work;
import io.antiphon.messaging.Worker;
import io.antiphon.messages.tasks.TaskRequest;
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
class Launcher extends Worker {
    private static final Logger LOG = LoggerFactory.getLogger(Launcher.class);
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final Duration LEASE = PATIENCE.plusSeconds(10);
    private static final int AT_A_TIME = 500;

    private final JdbcClient jdbc;
    private final Requests requests;

    private final PlatformClock clock;
    private final Clock real;
    private final AtomicInteger running = new AtomicInteger();

    private record Due(long pk, StartTask start, @Nullable Trigger trigger, Instant time) {}

    Launcher(JdbcClient jdbc, Requests requests, PlatformClock clock, Clock real) {
        super("launches");
        this.jdbc = jdbc;
        this.requests = requests;
        this.clock = clock;
        this.real = real;
    }

    /** The ring itself puts the timer's question into the inbox. */
    @Handles
    void rang(AlertsRang fact, Work work) {
        for (AlertsRang.Ring ring : fact.rings()) {
            if (ring.task() != null) {
                work.write(
                        "insert into launches (skill, user_id, way, id, request, due_at, created_at) values (?, ?, 'TIMER', ?, ?::json, ?, ?) on conflict do nothing",
                        fact.skill().path(),
                        ring.userId(),
                        ring.alertId() + " " + ring.number(),
                        Columns.json(TaskRequest.of(ring.task(), fact.skill().skillId())),
                        Timestamp.from(ring.due()),
                        Timestamp.from(work.sentAt()));
            }
        }
    }

    @Override
    protected boolean step() {
        List<Due> due = jdbc.sql("""
    update launches set leased_until = :until where pk = any (array(
        select pk from launches where due_at <= :now and (leased_until is null or leased_until < :real) order by due_at limit :most for update skip locked))
    returning *""")
                .param("until", Timestamp.from(real.instant().plus(LEASE)))
                .param("now", Timestamp.from(clock.now()))
                .param("real", Timestamp.from(real.instant()))
                .param("most", AT_A_TIME - running.get())
                .query((row, n) -> new Due(
                        row.getLong("pk"),
                        new StartTask(
                                SkillRef.ofPath(row.getString("skill")).user(row.getString("user_id")),
                                Way.valueOf(row.getString("way")),
                                Columns.readJson(row, "request", TaskRequest.class),
                                row.getTimestamp("created_at").toInstant()),
                        row.getString("trigger") == null ? null : Columns.readJson(row, "trigger", Trigger.class),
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
    private void launch(Due due) {
        try {
            requests.ask(due.start(), "launch " + due.pk() + " " + due.time(), PATIENCE);
        } catch (Refusal refusal) {
            if (refusal.isUnanswered()) {
                throw refusal;
            }
            LOG.debug("Launch {} was refused, and is not tried again.", due.pk(), refusal);
        }
        if (due.trigger() == null) {
            jdbc.sql("delete from launches where pk = ?").param(due.pk()).update();
        } else {
            jdbc.sql("update launches set due_at = ?, leased_until = null where pk = ? and due_at = ?")
                    .param(due.trigger().after(clock.now()).map(Timestamp::from).orElse(null))
                    .params(due.pk(), Timestamp.from(due.time()))
                    .update();
        }
    }
}
