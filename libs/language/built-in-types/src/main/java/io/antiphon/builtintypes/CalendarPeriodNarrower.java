package io.antiphon.builtintypes;

import io.antiphon.builtintypes.grammar.ParsedValue;
import io.antiphon.builtintypes.grammar.ValueField;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.Optional;

/** Narrows a year, month or week to the part that a parsed value names, such as "the last Friday of May". */
record CalendarPeriodNarrower(ParsedValue parsed) {

    private static final double DAYS_IN_SOLAR_YEAR = 365.2422;

    Optional<CalendarPeriod> narrow(CalendarPeriod whole) {
        return narrowToPartOfYear(whole)
                .flatMap(this::narrowToDay)
                .map(this::moveHoliday)
                .map(this::narrowToStartMiddleOrEnd);
    }

    private Optional<CalendarPeriod> narrowToPartOfYear(CalendarPeriod whole) {
        int year = whole.first().getYear();
        if (parsed.has(ValueField.WEEK)) {
            return CalendarPeriod.week(year, parsed.get(ValueField.WEEK));
        }
        if (parsed.has(ValueField.MONTH)) {
            return Optional.of(CalendarPeriod.month(year, parsed.get(ValueField.MONTH)));
        }
        if (parsed.has(ValueField.QUARTER)) {
            return Optional.of(CalendarPeriod.quarter(year, parsed.get(ValueField.QUARTER)));
        }
        if (parsed.has(ValueField.SEASON)) {
            return Optional.of(CalendarPeriod.season(year, parsed.get(ValueField.SEASON)));
        }
        if (parsed.has(ValueField.EASTER)) {
            return whole.day(easter(year).plusDays(parsed.get(ValueField.EASTER)));
        }
        if (parsed.has(ValueField.SOLAR_DAY)) {
            double days = parsed.amount(ValueField.SOLAR_DAY).doubleValue() + (year - 2000) * DAYS_IN_SOLAR_YEAR;
            return whole.day(LocalDate.of(2000, 1, 1).plusDays((long) Math.floor(days)));
        }
        return Optional.of(whole);
    }

    private CalendarPeriod moveHoliday(CalendarPeriod period) {
        LocalDate day = period.first();
        if (parsed.has(ValueField.ON_OR_AFTER)) {
            DayOfWeek weekday = DayOfWeek.of(parsed.get(ValueField.ON_OR_AFTER));
            return DateGranularity.DAY.periodContaining(day.with(TemporalAdjusters.nextOrSame(weekday)));
        }
        boolean postponed = parsed.has(ValueField.POSTPONED_AT_EASTER)
                && day.equals(easter(day.getYear()).plusDays(parsed.get(ValueField.POSTPONED_AT_EASTER)));
        return postponed ? period.plus(7) : period;
    }

    private Optional<CalendarPeriod> narrowToDay(CalendarPeriod period) {
        if (parsed.has(ValueField.DAY)) {
            return period.day(period.first().plusDays(parsed.get(ValueField.DAY) - 1L));
        }
        if (!parsed.has(ValueField.WEEKDAY) || period.granularity() == DateGranularity.DAY) {
            return Optional.of(period);
        }
        DayOfWeek weekday = DayOfWeek.of(parsed.get(ValueField.WEEKDAY));
        int nth = parsed.has(ValueField.NTH) ? parsed.get(ValueField.NTH) : 1;
        return period.day(
                nth < 0
                        ? period.last()
                                .with(TemporalAdjusters.previousOrSame(weekday))
                                .plusWeeks(nth + 1L)
                        : period.first()
                                .with(TemporalAdjusters.nextOrSame(weekday))
                                .plusWeeks(nth - 1L));
    }

    private CalendarPeriod narrowToStartMiddleOrEnd(CalendarPeriod period) {
        if (parsed.has(ValueField.START)) {
            return DateGranularity.DAY.periodContaining(period.first());
        }
        if (parsed.has(ValueField.END)) {
            return DateGranularity.DAY.periodContaining(period.last());
        }
        if (parsed.has(ValueField.MIDDLE)) {
            long days = switch (period.granularity()) {
                case WEEK -> 2;
                case MONTH -> 14;
                default -> ChronoUnit.DAYS.between(period.first(), period.last()) / 2;
            };
            return DateGranularity.DAY.periodContaining(period.first().plusDays(days));
        }
        return period;
    }

    /** Computes Easter Sunday by the Gregorian computus: the Sunday after the church's first full moon of spring. */
    private static LocalDate easter(int year) {
        int century = year / 100;
        int golden = year % 19;
        int moon = Math.floorMod(19 * golden + 15 + century - century / 4 - (8 * century + 13) / 25, 30);
        if (moon == 29 || (moon == 28 && golden > 10)) {
            moon--;
        }
        return LocalDate.of(year, 3, 21).plusDays(moon).with(TemporalAdjusters.next(DayOfWeek.SUNDAY));
    }
}
