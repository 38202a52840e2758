package io.antiphon.lists.mirror;

import io.antiphon.clock.PlatformClock;
import io.antiphon.lists.household.HouseholdRepository;
import io.antiphon.lists.household.ListProperties;
import io.antiphon.listsapi.HouseholdListEditor;
import io.antiphon.messages.Done;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messaging.PostgresTextCodec;
import io.antiphon.messaging.TransactionRunner;
import java.sql.Timestamp;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * The queue of mirrors that have work, with the progress and backoff of each. A lease ensures that only one instance at
 * a time syncs a mirror.
 */
@Component
class MirrorQueueRepository {
    /** Longer than all the HTTP calls between two commits. Each commit renews the lease. */
    private static final Duration LEASE = RemoteListClient.LIMITS.time().multipliedBy(6);

    private static final Duration FIRST_BACKOFF = Duration.ofSeconds(1);
    private static final Duration MAX_BACKOFF = Duration.ofMinutes(5);

    private final JdbcClient jdbc;
    private final TransactionRunner transactions;
    private final HouseholdRepository households;
    private final ListProperties properties;
    private final PlatformClock clock;
    private final Clock realClock;

    MirrorQueueRepository(
            JdbcClient jdbc,
            TransactionRunner transactions,
            HouseholdRepository households,
            ListProperties properties,
            PlatformClock clock,
            Clock realClock) {
        this.jdbc = jdbc;
        this.transactions = transactions;
        this.households = households;
        this.properties = properties;
        this.clock = clock;
        this.realClock = realClock;
    }

    /** Leases mirrors that have work, or whose lease has expired because an instance died. */
    List<LeasedMirror> claimDue(int limit, Set<String> busyPartners) {
        return jdbc.sql("""
    update mirrors m set wanted = false, lease = gen_random_uuid(), leased_until = :until from households h
    where h.pk = m.household_pk and m.pk = any (array(
        select m.pk from mirrors m join households h on h.pk = m.household_pk
        where (wanted or reconcile_at <= :now or lease is not null) and not_before <= :now and (lease is null or leased_until < :real) and h.partner_id <> all (:busy)
        order by not_before limit :most for update of m skip locked))
    returning m.*, h.partner_id, h.id""")
                .param("until", Timestamp.from(realClock.instant().plus(LEASE)))
                .param("now", Timestamp.from(clock.now()))
                .param("real", Timestamp.from(realClock.instant()))
                .param("most", limit)
                .param("busy", busyPartners.toArray(String[]::new))
                .query((row, n) -> new LeasedMirror(
                        row.getLong("pk"),
                        row.getObject("lease", UUID.class),
                        new HouseholdRef(row.getString("partner_id"), row.getString("id")),
                        row.getLong("household_pk"),
                        row.getString("url"),
                        new EncryptedText(row.getString("credentials"))))
                .list();
    }

    /** Runs the change in a transaction that locks the household. Throws if the lease has been lost. */
    void changeHousehold(LeasedMirror mirror, Consumer<HouseholdListEditor> change) {
        transactions.run(() -> households.change(
                mirror.household(), realClock.instant(), LeasedMirror.AUTHOR.clientId(), (household, entries) -> {
                    renewLease(mirror);
                    change.accept(household);
                    return Done.DONE;
                }));
    }

    /** Runs a change of only the mirror's own rows in a transaction. Throws if the lease has been lost. */
    void withLease(LeasedMirror mirror, Runnable change) {
        transactions.run(() -> {
            renewLease(mirror);
            change.run();
            return Done.DONE;
        });
    }

    /**
     * Resets the backoff after a success. A successful read does not reset the failures of sending, because each such
     * failure causes a read, and the backoff would never grow.
     */
    void clearFailures(LeasedMirror mirror, boolean inSending) {
        jdbc.sql(
                        "update mirrors set failures = 0, in_sending = false, error = null where pk = ? and failures > 0 and (? or not in_sending)")
                .params(mirror.pk(), inSending)
                .update();
    }

    void markSendFailed(LeasedMirror mirror) {
        jdbc.sql("update mirrors set in_sending = true where pk = ?")
                .param(mirror.pk())
                .update();
    }

    long lastChangeSequence(LeasedMirror mirror) {
        return jdbc.sql("select coalesce(max(seq), 0) from households where pk = ?")
                .param(mirror.householdPk())
                .query(Long.class)
                .single();
    }

    /** Returns whether the current round of reconciliation began after our change with this number. */
    boolean hasReadSince(LeasedMirror mirror, long seq) {
        return jdbc.sql("select exists (select from mirrors where pk = ? and round_seq >= ?)")
                .params(mirror.pk(), seq)
                .query(Boolean.class)
                .single();
    }

    boolean isDueToReconcile(LeasedMirror mirror) {
        return jdbc.sql("select exists (select from mirrors where pk = ? and reconcile_at <= ?)")
                .params(mirror.pk(), Timestamp.from(clock.now()))
                .query(Boolean.class)
                .single();
    }

    /** Starts a round of reconciliation. All our entries are checked again, so rejected changes are retried. */
    void startRound(LeasedMirror mirror) {
        jdbc.sql(
                        "update mirrors set round = round + 1, round_seq = (select seq from households where pk = household_pk), sent_seq = 0, reconcile_at = ? where pk = ?")
                .params(Timestamp.from(clock.now().plus(properties.reconcileEvery())), mirror.pk())
                .update();
    }

    void markSentUpTo(LeasedMirror mirror, long seq) {
        jdbc.sql("update mirrors set sent_seq = ? where pk = ?")
                .params(seq, mirror.pk())
                .update();
    }

    void release(LeasedMirror mirror, boolean hasMore) {
        jdbc.sql("update mirrors set lease = null, wanted = wanted or ?, not_before = ? where pk = ? and lease = ?")
                .params(hasMore, Timestamp.from(clock.now()), mirror.pk(), mirror.lease())
                .update();
    }

    /**
     * Ends the lease after a failure. The backoff doubles with each failure in a row, and respects the remote's
     * {@code Retry-After} up to one hour.
     */
    void backOff(LeasedMirror mirror, String error, Duration retryAfter) {
        jdbc.sql(
                        "update mirrors set lease = null, wanted = true, failures = failures + 1, error = ?, not_before = ?::timestamptz + make_interval(secs => greatest(?, least(?, ? * power(2, least(failures, 20))))) where pk = ? and lease = ?")
                .params(
                        PostgresTextCodec.text(error.substring(0, Math.min(error.length(), 500))),
                        Timestamp.from(clock.now()),
                        Math.min(retryAfter.toSeconds(), Duration.ofHours(1).toSeconds()),
                        MAX_BACKOFF.toSeconds(),
                        FIRST_BACKOFF.toSeconds(),
                        mirror.pk(),
                        mirror.lease())
                .update();
    }

    private void renewLease(LeasedMirror mirror) {
        if (jdbc.sql("update mirrors set leased_until = ? where pk = ? and lease = ?")
                        .params(Timestamp.from(realClock.instant().plus(LEASE)), mirror.pk(), mirror.lease())
                        .update()
                == 0) {
            throw new OptimisticLockingFailureException(
                    "The mirror has been removed, or another instance has taken it");
        }
    }
}
