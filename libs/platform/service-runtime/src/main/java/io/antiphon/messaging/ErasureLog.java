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

/** Erases what the messaging library holds on a subject, and remembers that it did. */
public final class ErasureLog {

    /** Longer than any fact or dead letter that could be replayed, and than any token. */
    private static final Duration RETENTION = Duration.ofDays(30);

    private final JdbcClient jdbc;
    private final Clock clock;

    ErasureLog(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /**
     * Erases the stored answers and dead letters of the subject and of all within it, and stops older facts about them
     * from being handled. Call it in {@link UnitOfWork#inTransaction}, before deleting the service's own rows: it waits for
     * the facts that are being committed, whose rows would otherwise be missed.
     */
    public void erase(DataSubject subject) {
        erase(subject, clock.instant());
    }

    /** The same for an erasure that another service made at the given real time, so that later facts still count. */
    public void erase(DataSubject subject, Instant now) {
        if (!TransactionSynchronizationManager.isActualTransactionActive() || subject.equals(DataSubject.NOBODY)) {
            throw new IllegalStateException("Erasing needs a transaction, and someone to erase");
        }
        jdbc.sql("select lock_for_erasure(?)").param(subject.path()).query().singleRow();
        jdbc.sql("""
                insert into erasures (subject, erased_at, expires_at) values (?, ?, ?)
                on conflict (subject) do update set erased_at = greatest(erasures.erased_at, excluded.erased_at), expires_at = excluded.expires_at""")
                .params(subject.path(), Timestamp.from(now), Timestamp.from(now.plus(RETENTION)))
                .update();
        jdbc.sql("delete from receipts where subject >= ? and subject < ?")
                .params(subject.path(), subject.endOfRange())
                .update();
        jdbc.sql("""
                with erased as (delete from dead_letters where subject >= ? and subject < ? returning id)
                insert into outbox (dead_letter, key, envelope, body) select true, id, '{}', null from erased""").params(subject.path(), subject.endOfRange()).update();
    }

    /** Whether the subject, or one that contains it, was erased at or after the given real time. */
    public boolean erasedSince(DataSubject subject, Instant time) {
        return jdbc.sql("select erased_since(?, ?)")
                .params(subject.pathAndAncestors(), Timestamp.from(time))
                .query(Boolean.class)
                .single();
    }

    /** The same question for many subjects within one. It takes no lock, so the caller must hold erasures off by itself. */
    public Predicate<DataSubject> erasedWithin(DataSubject whole, Instant time) {
        Set<String> erased = jdbc.sql(
                        "select subject from erasures where expires_at >= ? and erased_at >= ? and (subject = any (?) or subject >= ? and subject < ?)")
                .params(
                        Timestamp.from(time.plus(RETENTION)),
                        Timestamp.from(time),
                        whole.pathAndAncestors(),
                        whole.path(),
                        whole.endOfRange())
                .query((row, n) -> row.getString(1))
                .set();
        return subject ->
                !erased.isEmpty() && Stream.of(subject.pathAndAncestors()).anyMatch(erased::contains);
    }
}
