package io.antiphon.messaging;

import io.antiphon.messages.DataSubject;
import java.sql.Timestamp;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Erases the messaging library's data about a {@link DataSubject}, and records when the erasure happened. */
public final class ErasureLog {

    /** An erasure is remembered for longer than any token is valid, and any fact or dead letter can be replayed. */
    private static final Duration RETENTION = Duration.ofDays(30);

    private final JdbcClient jdbc;
    private final Clock clock;

    ErasureLog(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /**
     * Erases the stored responses and dead letters of the subject and of all subjects below it. Older facts about these
     * subjects are skipped from then on.
     *
     * <p>Call this in {@link UnitOfWork#inTransaction}, before deleting the service's own rows. It waits for fact
     * handlers that are committing, whose rows the deletion would otherwise miss.
     */
    public void erase(DataSubject subject) {
        erase(subject, clock.instant());
    }

    /**
     * Like {@link #erase(DataSubject)}, for an erasure that another service made at the given real time. Facts that
     * happened after that time are still handled.
     */
    public void erase(DataSubject subject, Instant erasedAt) {
        if (!TransactionSynchronizationManager.isActualTransactionActive() || subject.equals(DataSubject.NOBODY)) {
            throw new IllegalStateException("An erasure needs an open transaction, and a subject other than NOBODY");
        }
        jdbc.sql("select lock_for_erasure(?)").param(subject.path()).query().singleRow();
        jdbc.sql("""
                insert into erasures (subject, erased_at, expires_at) values (?, ?, ?)
                on conflict (subject) do update set erased_at = greatest(erasures.erased_at, excluded.erased_at), expires_at = excluded.expires_at""")
                .params(subject.path(), Timestamp.from(erasedAt), Timestamp.from(erasedAt.plus(RETENTION)))
                .update();
        jdbc.sql("delete from receipts where subject >= ? and subject < ?")
                .params(subject.path(), subject.endOfRange())
                .update();
        jdbc.sql("""
                with erased as (delete from dead_letters where subject >= ? and subject < ? returning id)
                insert into outbox (dead_letter, key, envelope, body) select true, id, '{}', null from erased""").params(subject.path(), subject.endOfRange()).update();
    }

    /** Returns whether the subject, or a subject above it, was erased at or after the given real time. */
    public boolean erasedSince(DataSubject subject, Instant time) {
        return jdbc.sql("select erased_since(?, ?)")
                .params(subject.pathAndAncestors(), Timestamp.from(time))
                .query(Boolean.class)
                .single();
    }

    /**
     * Returns a predicate that answers {@link #erasedSince} for any subject below the parent, using a single query.
     * This takes no lock, so the caller must prevent concurrent erasures.
     */
    public Predicate<DataSubject> erasedWithin(DataSubject parent, Instant time) {
        Set<String> erased = jdbc.sql(
                        "select subject from erasures where expires_at >= ? and erased_at >= ? and (subject = any (?) or subject >= ? and subject < ?)")
                .params(
                        Timestamp.from(time.plus(RETENTION)),
                        Timestamp.from(time),
                        parent.pathAndAncestors(),
                        parent.path(),
                        parent.endOfRange())
                .query((row, n) -> row.getString(1))
                .set();
        return subject ->
                !erased.isEmpty() && Stream.of(subject.pathAndAncestors()).anyMatch(erased::contains);
    }
}
