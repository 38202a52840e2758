package io.antiphon.lists.mirror;

import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.HouseholdRef;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Stores the settings of mirrors. The same rows are the queue of the sync, which {@link MirrorQueueRepository}
 * manages, so each change of the settings also schedules work.
 */
@Component
class MirrorRepository {

    private static final String UPSERT = """
            insert into mirrors (household_pk, url, credentials, events_secret, reconcile_at, not_before) values (?, ?, ?, ?, ?, ?)
            on conflict (household_pk) do update set
                credentials = excluded.credentials, reconcile_at = excluded.reconcile_at, not_before = excluded.not_before,
                wanted = true, lease = null
            returning events_secret""";

    private final JdbcClient jdbc;
    private final PlatformClock clock;

    /**
     * The state of a mirror.
     *
     * @param busy whether it has work waiting or in progress
     * @param notBefore the end of the backoff after an error
     */
    record Status(
            long pk, String url, boolean busy, @Nullable String error, Instant notBefore, Instant reconcileAt) {}

    MirrorRepository(JdbcClient jdbc, PlatformClock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /**
     * Saves the household's mirror, and returns whether it is new. An existing mirror with the same URL keeps its
     * progress and its secret. An existing mirror with another URL is replaced.
     */
    boolean save(long householdPk, String url, EncryptedText credentials, String eventsSecretHash) {
        jdbc.sql("delete from mirrors where household_pk = ? and url <> ?")
                .params(householdPk, url)
                .update();
        Timestamp now = Timestamp.from(clock.now());
        String storedHash = jdbc.sql(UPSERT)
                .params(householdPk, url, credentials.text(), eventsSecretHash, now, now)
                .query(String.class)
                .single();
        return storedHash.equals(eventsSecretHash);
    }

    Optional<Status> findStatus(HouseholdRef household) {
        return jdbc.sql(
                        "select m.* from mirrors m join households h on h.pk = m.household_pk where h.partner_id = ? and h.id = ?")
                .params(household.partnerId(), household.householdId())
                .query((row, n) -> new Status(
                        row.getLong("pk"),
                        row.getString("url"),
                        row.getBoolean("wanted") || row.getString("lease") != null,
                        row.getString("error"),
                        row.getTimestamp("not_before").toInstant(),
                        row.getTimestamp("reconcile_at").toInstant()))
                .optional();
    }

    /** Returns whether the household had a mirror. */
    boolean delete(HouseholdRef household) {
        int deleted = jdbc.sql(
                        "delete from mirrors m using households h where h.pk = m.household_pk and h.partner_id = ? and h.id = ?")
                .params(household.partnerId(), household.householdId())
                .update();
        return deleted > 0;
    }

    /** Marks the mirror that has this secret as having work, and returns its primary key. */
    Optional<Long> requestSync(String eventsSecretHash) {
        return jdbc.sql("update mirrors set wanted = true where events_secret = ? returning pk")
                .param(eventsSecretHash)
                .query(Long.class)
                .optional();
    }

    void requestReconciliation(long mirrorPk) {
        jdbc.sql("update mirrors set reconcile_at = ? where pk = ?")
                .params(Timestamp.from(clock.now()), mirrorPk)
                .update();
    }
}
