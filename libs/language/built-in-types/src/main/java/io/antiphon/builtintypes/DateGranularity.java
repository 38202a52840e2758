package io.antiphon.builtintypes;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.IsoFields;

/** The lengths of calendar period that a DATE value can name. */
enum DateGranularity {
    DAY(Period.ofDays(1)),
    WEEKEND(Period.ofDays(2)),
    WEEK(Period.ofWeeks(1)),
    MONTH(Period.ofMonths(1)),
    QUARTER(Period.ofMonths(3)),
    SEASON(Period.ofMonths(3)),
    YEAR(Period.ofYears(1)),
    DECADE(Period.ofYears(10));

    private final Period length;

    DateGranularity(Period length) {
        this.length = length;
    }

    /** Returns the period that contains a day. For WEEKEND, this is the weekend of the day's week. */
    CalendarPeriod periodContaining(LocalDate day) {
        LocalDate first = switch (this) {
            case DAY -> day;
            case WEEKEND -> day.with(DayOfWeek.SATURDAY);
            case WEEK -> day.with(DayOfWeek.MONDAY);
            case MONTH -> day.withDayOfMonth(1);
            case QUARTER -> day.with(IsoFields.DAY_OF_QUARTER, 1);
            case SEASON -> day.withDayOfMonth(1).minusMonths(day.getMonthValue() % 3);
            case YEAR -> day.withDayOfYear(1);
            case DECADE -> day.withDayOfYear(1).minusYears(Math.floorMod(day.getYear(), 10));
        };
        return new CalendarPeriod(this, first);
    }

    LocalDate advance(LocalDate day, int periods) {
        return day.plus(length.multipliedBy(periods));
    }
}
