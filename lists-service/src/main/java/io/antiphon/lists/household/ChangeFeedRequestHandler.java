package io.antiphon.lists.household;

import io.antiphon.clock.PlatformClock;
import io.antiphon.listsapi.ListEntry;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.lists.DefaultList;
import io.antiphon.messages.lists.ReadChanges;
import io.antiphon.messaging.ExpiredRows;
import io.antiphon.messaging.Handles;
import java.sql.Timestamp;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** The change feed: each list and item as it is now, in the order of their last changes. */
@Component
class ChangeFeedRequestHandler {
    /** The higher of what has been dropped and the first tombstone that is due to be, read after the page so that none slips between. */
    private static final String IS_TOO_OLD = """
    select forgotten > :seq or coalesce((select updated < :oldest from entries where household_pk = h.pk and deleted and seq > :seq order by seq limit 1), false)
    from households h where pk = :pk""";

    private final JdbcClient jdbc;
    private final HouseholdRepository households;
    private final ListProperties properties;
    private final PlatformClock clock;

    /**
     * A client's place.
     *
     * @param household its row, or 0 before it was stored
     * @param began the last change before the client started from nothing. It needs no tombstone from before that
     */
    private record Cursor(long household, long seq, long began) {
        private static final Pattern WRITTEN = Pattern.compile("(\\d{1,18})-(\\d{1,18})-(\\d{1,18})");

        static Cursor read(String text) {
            Matcher parts = WRITTEN.matcher(text);
            if (!parts.matches()) {
                throw ServiceException.invalid("cursor is not one that we gave.");
            }
            return new Cursor(
                    Long.parseLong(parts.group(1)), Long.parseLong(parts.group(2)), Long.parseLong(parts.group(3)));
        }

        String write() {
            return household + "-" + seq + "-" + began;
        }
    }

    ChangeFeedRequestHandler(
            JdbcClient jdbc, HouseholdRepository households, ListProperties properties, PlatformClock clock) {
        this.jdbc = jdbc;
        this.households = households;
        this.properties = properties;
        this.clock = clock;
    }

    @Handles
    ReadChanges.Feed read(ReadChanges request) {
        Optional<Cursor> given = Optional.ofNullable(request.cursor())
                .filter(text -> !text.isEmpty())
                .map(Cursor::read);
        ListEntryRepository shelf = households.select(request.household(), "").orElse(null);
        Optional<Cursor> placed = given.filter(cursor -> cursor.household() != 0);
        if (placed.filter(
                        cursor -> shelf == null || cursor.household() != shelf.pk() || cursor.seq() > shelf.sequence())
                .isPresent()) {
            throw cursorExpired();
        }
        if (shelf == null) {
            return new ReadChanges.Feed(
                    given.isPresent()
                            ? List.of()
                            : households.defaultLists(request.household()).stream()
                                    .map(ListEntry::toFeedJson)
                                    .toList(),
                    new Cursor(0, 0, 0).write(),
                    false);
        }

        Cursor cursor = placed.orElse(new Cursor(
                shelf.pk(),
                given.isPresent() ? DefaultList.values().length : 0,
                given.isPresent() ? 0 : shelf.sequence()));
        List<Map.Entry<Long, ListEntry>> rows = jdbc.sql(
                        "select * from entries where household_pk = ? and seq > ? order by seq limit "
                                + (request.limit() + 1))
                .params(shelf.pk(), cursor.seq())
                .query((row, n) -> Map.entry(row.getLong("seq"), ListEntryRepository.readEntry(row)))
                .list();
        if (jdbc.sql(IS_TOO_OLD)
                .param("pk", shelf.pk())
                .param("seq", Math.max(cursor.seq(), cursor.began()))
                .param("oldest", oldest())
                .query(Boolean.class)
                .optional()
                .orElse(true)) {
            throw cursorExpired();
        }
        List<Map.Entry<Long, ListEntry>> page =
                rows.stream().limit(request.limit()).toList();
        return new ReadChanges.Feed(
                page.stream().map(row -> row.getValue().toFeedJson()).toList(),
                new Cursor(
                                shelf.pk(),
                                page.isEmpty() ? cursor.seq() : page.getLast().getKey(),
                                cursor.began())
                        .write(),
                rows.size() > page.size());
    }

    @Scheduled(initialDelay = 1, fixedDelay = 1, timeUnit = TimeUnit.MINUTES)
    void deleteExpired() {
        int trimmed;
        do {
            trimmed = jdbc.sql("""
    with locked as (select pk from households where pk in (select household_pk from entries where deleted and updated < :oldest limit 5000) for no key update skip locked),
    gone as (delete from entries e using locked where e.household_pk = locked.pk and deleted and updated < :oldest returning household_pk, seq)
    update households h set forgotten = greatest(forgotten, last.seq)
    from (select household_pk, max(seq) as seq from gone group by household_pk) last where h.pk = last.household_pk""").param("oldest", oldest()).update();
        } while (trimmed > 0);
        ExpiredRows.delete(jdbc, clock.now(), "pushed_changes", "mirror_reports");
    }

    private Timestamp oldest() {
        return Timestamp.from(clock.now().minus(properties.retention()));
    }

    private static ServiceException cursorExpired() {
        return new ServiceException(
                410,
                "CURSOR_EXPIRED",
                "The cursor is too old, or its household has been erased. Start again without one, and drop what the feed does not give.");
    }
}
