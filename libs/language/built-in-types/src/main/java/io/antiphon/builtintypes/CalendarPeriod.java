package io.antiphon.builtintypes;

import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.Optional;

/** A day, week, month or other period of the calendar. */
record CalendarPeriod(DateGranularity granularity, LocalDate first) {
    static CalendarPeriod year(int year) {
        return new CalendarPeriod(DateGranularity.YEAR, LocalDate.of(year, 1, 1));
    }

    static CalendarPeriod quarter(int year, int quarter) {
        return new CalendarPeriod(DateGranularity.QUARTER, LocalDate.of(year, 3 * quarter - 2, 1));
    }

    /** Seasons count from 1 for spring. A winter belongs to the year in which it starts. */
    static CalendarPeriod season(int year, int season) {
        return new CalendarPeriod(DateGranularity.SEASON, LocalDate.of(year, 3 * season, 1));
    }

    static CalendarPeriod month(int year, int month) {
        return new CalendarPeriod(DateGranularity.MONTH, LocalDate.of(year, month, 1));
    }

    /** Returns empty if the ISO week-based year has no such week. */
    static Optional<CalendarPeriod> week(int year, int week) {
        LocalDate day = LocalDate.of(year, 1, 4).plusWeeks(week - 1L);
        return day.get(IsoFields.WEEK_BASED_YEAR) == year
                ? Optional.of(DateGranularity.WEEK.periodContaining(day))
                : Optional.empty();
    }

    LocalDate last() {
        return granularity.advance(first, 1).minusDays(1);
    }

    CalendarPeriod plus(int periods) {
        return new CalendarPeriod(granularity, granularity.advance(first, periods));
    }

    /** Returns the given day as a period, or empty if the day is outside this period. */
    Optional<CalendarPeriod> day(LocalDate day) {
        return day.isBefore(first) || day.isAfter(last())
                ? Optional.empty()
                : Optional.of(DateGranularity.DAY.periodContaining(day));
    }
}
