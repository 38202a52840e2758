package io.antiphon.sdk;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * When a reminder rings. Local times are in the user's time zone, and stay the same when daylight saving time changes.
 *
 * <pre>{@code
 * Schedule.in(Duration.ofHours(2));
 * Schedule.daily(LocalTime.of(7, 0)).until(LocalDateTime.of(2030, 6, 30, 23, 59));
 * Schedule.byRules("FREQ=MONTHLY;BYMONTHDAY=28;BYHOUR=7");
 * }</pre>
 */
public sealed interface Schedule {
    /** Rings once, after a delay. */
    record After(Duration delay) implements Schedule {}

    /**
     * Rings once. Without a date, it rings at the next occurrence of the time. Without a zone, the user's time zone
     * applies.
     */
    record Once(
            @Nullable LocalDate date,
            LocalTime time,
            @Nullable ZoneId zone) implements Schedule {}

    /**
     * Rings by RFC 5545 recurrence rules. A null start means now, a null end means never, and a null zone means the
     * user's time zone.
     */
    record Recurring(
            List<String> rules,
            @Nullable LocalDateTime start,
            @Nullable LocalDateTime end,
            @Nullable ZoneId zone) implements Schedule {
        public Recurring {
            rules = List.copyOf(rules);
        }

        public Recurring from(LocalDateTime time) {
            return new Recurring(rules, time, end, zone);
        }

        public Recurring until(LocalDateTime time) {
            return new Recurring(rules, start, time, zone);
        }

        public Recurring inZone(ZoneId other) {
            return new Recurring(rules, start, end, other);
        }
    }

    static Schedule in(Duration delay) {
        return new After(delay);
    }

    /** Rings today at this time, or tomorrow if the time has passed. */
    static Schedule at(LocalTime time) {
        return new Once(null, time, null);
    }

    static Schedule at(LocalDateTime time) {
        return new Once(time.toLocalDate(), time.toLocalTime(), null);
    }

    static Schedule at(ZonedDateTime time) {
        return new Once(time.toLocalDate(), time.toLocalTime(), time.getZone());
    }

    static Recurring daily(LocalTime time) {
        return byRules("FREQ=DAILY" + byTime(time));
    }

    static Recurring weekly(LocalTime time, DayOfWeek... days) {
        return byRules("FREQ=WEEKLY;BYDAY="
                + Stream.of(days).map(day -> day.name().substring(0, 2)).collect(Collectors.joining(","))
                + byTime(time));
    }

    static Recurring byRules(String... rules) {
        return new Recurring(List.of(rules), null, null, null);
    }

    private static String byTime(LocalTime time) {
        return ";BYHOUR=" + time.getHour() + ";BYMINUTE=" + time.getMinute() + ";BYSECOND=" + time.getSecond();
    }
}
