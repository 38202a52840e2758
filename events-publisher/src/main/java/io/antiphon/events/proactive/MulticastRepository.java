package io.antiphon.events.proactive;

import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.events.ListMulticasts;
import io.antiphon.messaging.PostgresTextCodec;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The queue of multicasts. Each row holds an event and the last user that it has reached. */
@Component
class MulticastRepository {

    /** If an instance dies while it sends a page, another instance takes the page after this time. */
    private static final Duration LEASE = Duration.ofSeconds(10);

    private final JdbcClient jdbc;
    private final PlatformClock clock;
    private final Clock realClock;

    record ClaimedMulticast(long pk, ProactiveEvent event, String lastUserId) {}

    MulticastRepository(JdbcClient jdbc, PlatformClock clock, Clock realClock) {
        this.jdbc = jdbc;
        this.clock = clock;
        this.realClock = realClock;
    }

    void insert(ProactiveEvent event) {
        jdbc.sql("insert into multicasts (skill, event, free_at, created_at, expires_at) values (?, ?::json, ?, ?, ?)")
                .params(
                        event.skill().path(),
                        PostgresTextCodec.json(event),
                        Timestamp.from(event.acceptedAt()),
                        Timestamp.from(event.acceptedAt()),
                        Timestamp.from(event.expiresAt()))
                .update();
    }

    /** Returns the skill's 100 newest multicasts that have not expired. */
    List<ListMulticasts.Multicast> findLatest(SkillRef skill) {
        return jdbc.sql(
                        "select event, reached, done from multicasts where skill = ? and expires_at > ? order by pk desc limit 100")
                .params(skill.path(), Timestamp.from(clock.now()))
                .query((row, n) -> {
                    ProactiveEvent event = readEvent(row);
                    return new ListMulticasts.Multicast(
                            event.body().referenceId(),
                            event.development(),
                            row.getLong("reached"),
                            row.getBoolean("done"));
                })
                .list();
    }

    /** Leases the unfinished multicast that has waited longest, for one page. */
    Optional<ClaimedMulticast> claimNext() {
        Instant now = realClock.instant();
        return jdbc.sql("""
                update multicasts set free_at = ? where pk = (
                    select pk from multicasts where not done and free_at <= ? and expires_at > ?
                    order by free_at limit 1 for update skip locked)
                returning pk, event, last_user_id""")
                .params(Timestamp.from(now.plus(LEASE)), Timestamp.from(now), Timestamp.from(clock.now()))
                .query((row, n) ->
                        new ClaimedMulticast(row.getLong("pk"), readEvent(row), row.getString("last_user_id")))
                .optional();
    }

    /**
     * Records that a page has been sent, and ends the lease.
     *
     * @throws OptimisticLockingFailureException if another instance has sent the page, or the skill has been removed
     */
    void advance(ClaimedMulticast multicast, String lastUserId, int reached, boolean done) {
        int changed = jdbc.sql(
                        "update multicasts set last_user_id = ?, reached = reached + ?, done = ?, free_at = ? where pk = ? and last_user_id = ? and not done")
                .params(
                        lastUserId,
                        reached,
                        done,
                        Timestamp.from(realClock.instant()),
                        multicast.pk(),
                        multicast.lastUserId())
                .update();
        if (changed == 0) {
            throw new OptimisticLockingFailureException(
                    "Another instance has taken this page, or the skill has been removed");
        }
    }

    void delete(ClaimedMulticast multicast) {
        jdbc.sql("delete from multicasts where pk = ?").param(multicast.pk()).update();
    }

    private static ProactiveEvent readEvent(ResultSet row) throws SQLException {
        return PostgresTextCodec.readJson(row, "event", ProactiveEvent.class);
    }
}
