package io.antiphon.tasks;

import static java.util.Objects.requireNonNull;

import io.antiphon.alertsapi.ReminderTrigger;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.TaskOrigin;
import io.antiphon.messages.tasks.TaskRequest;
import io.antiphon.messaging.PostgresTextCodec;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.SQLRestriction;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * A task that starts for a user on a recurring schedule. Routines share their table with the tasks of timers, and
 * {@link TaskLaunchRepository} reads that table as a queue.
 */
@Entity
@Table(name = "launches")
@SQLRestriction("way = 'ROUTINE'")
@SuppressWarnings("UnusedVariable") // JPA writes some fields that only the queue's SQL reads.
class Routine {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long pk;

    private String skill;
    private String userId;

    @Column(name = "way")
    private String origin = TaskOrigin.ROUTINE.name();

    @Column(name = "id")
    private String routineId;

    @Column(name = "request")
    @ColumnTransformer(write = "cast(? as json)")
    private String requestJson = "{}";

    @Column(name = "trigger")
    @ColumnTransformer(write = "cast(? as json)")
    private String triggerJson = "{}";

    /** Null after the routine has run for the last time. */
    private @Nullable Instant dueAt;

    private @Nullable Instant leasedUntil;

    /** The real time of the request that last saved the routine. An erasure from before that time keeps it. */
    @Column(name = "created_at")
    private Instant savedAt = Instant.EPOCH;

    @SuppressWarnings("NullAway.Init") // For JPA, which sets the fields.
    protected Routine() {}

    Routine(UserRef user, String routineId) {
        this.skill = user.skill().path();
        this.userId = user.userId();
        this.routineId = routineId;
    }

    /** Sets the task and its schedule. The routine is next due at the trigger's first time. */
    void schedule(TaskRequest task, ReminderTrigger trigger, Instant causedAt) {
        this.requestJson = PostgresTextCodec.json(task);
        this.triggerJson = PostgresTextCodec.json(trigger);
        this.dueAt = trigger.first();
        this.leasedUntil = null;
        this.savedAt = causedAt;
    }

    /** Returns the routine as the REST API shows it. */
    ObjectNode toJson() {
        ReminderTrigger trigger = JsonMapper.shared().readValue(triggerJson, ReminderTrigger.class);
        return JsonNodeFactory.instance
                .objectNode()
                .put("id", routineId)
                .set("task", TaskRequestJson.of(JsonMapper.shared().readValue(requestJson, TaskRequest.class)))
                .set("recurrence", requireNonNull(trigger.recurrence()).toApiJson())
                .put("timeZoneId", trigger.zone().getId())
                .put(
                        "nextTime",
                        dueAt == null
                                ? null
                                : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(dueAt.atZone(trigger.zone())));
    }
}
