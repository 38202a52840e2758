package io.antiphon.lists.household;

import io.antiphon.clock.PlatformClock;
import io.antiphon.listsapi.ListEntry;
import java.sql.Timestamp;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Reads a household's entries in the order of their last changes, and deletes old tombstones. */
@Component
class ChangeFeedRepository {

    /** True if a tombstone after :seq has been deleted, or is old enough to be deleted at any moment. */
    private static final String HAS_EXPIRED_TOMBSTONE = """
            select forgotten > :seq or coalesce(
                (select updated < :oldest from entries where household_pk = h.pk and deleted and seq > :seq order by seq limit 1), false)
            from households h where pk = :pk""";

    /** Each household remembers the number of its newest deleted tombstone in the column "forgotten". */
    private static final String DELETE_TOMBSTONES = """
            with locked as (
                select pk from households where pk in (select household_pk from entries where deleted and updated < :oldest limit 5000)
                for no key update skip locked),
            gone as (
                delete from entries e using locked where e.household_pk = locked.pk and deleted and updated < :oldest
                returning household_pk, seq)
            update households h set forgotten = greatest(forgotten, last.seq)
            from (select household_pk, max(seq) as seq from gone group by household_pk) last where h.pk = last.household_pk""";

    private final JdbcClient jdbc;
    private final ListProperties properties;
    private final PlatformClock clock;

    record ChangedEntry(long sequence, ListEntry entry) {}

    ChangeFeedRepository(JdbcClient jdbc, ListProperties properties, PlatformClock clock) {
        this.jdbc = jdbc;
        this.properties = properties;
        this.clock = clock;
    }

    List<ChangedEntry> findAfter(ChangeFeedCursor cursor, int limit) {
        return jdbc.sql("select * from entries where household_pk = ? and seq > ? order by seq limit " + limit)
                .params(cursor.householdPk(), cursor.sequence())
                .query((row, n) -> new ChangedEntry(row.getLong("seq"), ListEntryRepository.readEntry(row)))
                .list();
    }

    /** Returns whether a client at this cursor would miss a deletion, or its household has been erased. */
    boolean isExpired(ChangeFeedCursor cursor) {
        return jdbc.sql(HAS_EXPIRED_TOMBSTONE)
                .param("pk", cursor.householdPk())
                .param("seq", Math.max(cursor.sequence(), cursor.startSequence()))
                .param("oldest", oldestTombstoneTime())
                .query(Boolean.class)
                .optional()
                .orElse(true);
    }

    @Scheduled(initialDelay = 1, fixedDelay = 1, timeUnit = TimeUnit.MINUTES)
    void deleteExpiredTombstones() {
        int households;
        do {
            households = jdbc.sql(DELETE_TOMBSTONES)
                    .param("oldest", oldestTombstoneTime())
                    .update();
        } while (households > 0);
    }

    private Timestamp oldestTombstoneTime() {
        return Timestamp.from(clock.now().minus(properties.retention()));
    }
}
