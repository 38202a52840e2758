package io.antiphon.alerts;

import static java.util.Objects.requireNonNull;

import io.antiphon.alertsapi.Alert;
import io.antiphon.alertsapi.AlertLimits;
import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.messages.dialog.IdentityLinked;
import io.antiphon.messaging.AdvisoryLocks;
import io.antiphon.messaging.PostgresTextCodec;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Stores timers and reminders. The table is also the queue from which {@link AlertRingingWorker} takes due alerts. */
@Component
class AlertRepository {
    private static final String SELECT_BY_USER =
            "select state from alerts where skill = ? and user_id = ? and (expires_at is null or expires_at > ?) and ";

    private final JdbcClient jdbc;
    private final AlertLimits limits;
    private final PlatformClock clock;

    /** An alert that is due. Its JSON is parsed later, so that one unreadable alert does not stop the others. */
    record DueAlert(String id, UserRef user, String state) {
        Alert alert() {
            return parseState(state);
        }
    }

    AlertRepository(JdbcClient jdbc, AlertLimits limits, PlatformClock clock) {
        this.jdbc = jdbc;
        this.limits = limits;
        this.clock = clock;
    }

    /** Locks the user's alerts until the transaction ends, so that one request at a time checks limits and labels. */
    void lockUser(UserRef user) {
        AdvisoryLocks.exclusive(jdbc, "alerts", user.key());
    }

    /** Returns the alerts in the order of their creation. With {@code lock}, none rings until the transaction ends. */
    List<Alert> findAll(UserRef user, AlertKind kind, boolean lock) {
        return select(user, "kind = ? order by ordinal", kind.name(), lock);
    }

    Optional<Alert> find(UserRef user, String id, boolean lock) {
        return id.matches("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}")
                ? select(user, "id = ?::uuid", id, lock).stream().findFirst()
                : Optional.empty();
    }

    /** Locks and returns the earliest due alerts that no other transaction has locked. */
    List<DueAlert> claimDue(Instant now, int limit) {
        return jdbc.sql("select id, skill, user_id, state from alerts where due_at <= ? order by due_at limit " + limit
                        + " for update skip locked")
                .param(Timestamp.from(now))
                .query((row, n) -> new DueAlert(
                        row.getString(1), SkillRef.ofPath(row.getString(2)).user(row.getString(3)), row.getString(4)))
                .list();
    }

    Optional<Instant> findNextDueTime() {
        return jdbc.sql("select due_at from alerts where due_at is not null order by due_at limit 1")
                .query((row, n) -> row.getTimestamp(1).toInstant())
                .optional();
    }

    void insert(UserRef user, Alert alert, Instant causedAt) {
        jdbc.sql(
                        "insert into alerts (id, skill, user_id, kind, state, due_at, created_at) values (?::uuid, ?, ?, ?, ?::json, ?::timestamptz, ?)")
                .params(
                        alert.id(),
                        user.skill().path(),
                        user.userId(),
                        alert.kind().name(),
                        PostgresTextCodec.json(alert),
                        requireNonNull(formatDueTime(alert)),
                        Timestamp.from(causedAt))
                .update();
    }

    void update(List<Alert> alerts) {
        Function<Function<Alert, @Nullable String>, @Nullable String[]> column =
                field -> alerts.stream().map(field).toArray(String[]::new);
        jdbc.sql("""
    update alerts a set state = n.state::json, due_at = n.due_at::timestamptz, expires_at = n.expires_at::timestamptz
    from unnest(?::uuid[], ?::text[], ?::text[], ?::text[]) n (id, state, due_at, expires_at) where a.id = n.id""")
                .params(
                        column.apply(Alert::id),
                        column.apply(PostgresTextCodec::json),
                        column.apply(AlertRepository::formatDueTime),
                        column.apply(alert -> alert.hasEnded()
                                ? alert.updatedTime().plus(limits.retention()).toString()
                                : null))
                .update();
    }

    void postpone(DueAlert due, Instant until) {
        jdbc.sql("update alerts set due_at = ? where id = ?::uuid")
                .params(Timestamp.from(until), due.id())
                .update();
    }

    void moveToUser(IdentityLinked link) {
        jdbc.sql("update alerts set user_id = :to where skill = :skill and user_id = :from")
                .params(link.asParameters())
                .update();
    }

    void delete(Alert alert) {
        jdbc.sql("delete from alerts where id = ?::uuid").param(alert.id()).update();
    }

    private List<Alert> select(UserRef user, String condition, String value, boolean lock) {
        return jdbc.sql(SELECT_BY_USER + condition + (lock ? " for update" : ""))
                .params(user.skill().path(), user.userId(), Timestamp.from(clock.now()), value)
                .query((row, n) -> parseState(row.getString(1)))
                .list();
    }

    /**
     * A local time in the year 9999 can be in 10000 in UTC. Java writes that year with a plus sign, which Postgres
     * rejects.
     */
    private static @Nullable String formatDueTime(Alert alert) {
        return alert.dueTime().map(time -> time.toString().replace("+", "")).orElse(null);
    }

    private static Alert parseState(String state) {
        return JsonMapper.shared().readValue(state, Alert.class);
    }
}
