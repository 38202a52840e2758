package io.antiphon.builtintypes;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.Optional;

/** Finds the part of a given year, month or week that a reading names, such as "the last Friday of May". */
record Narrowing(Reading reading) {
    Optional<CalendarPeriod> within(CalendarPeriod whole) {
        return partOfYear(whole).flatMap(this::day).map(this::edge);
    }

    private Optional<CalendarPeriod> partOfYear(CalendarPeriod whole) {
        int year = whole.first().getYear();
        if (reading.has(Field.WEEK)) {
            return CalendarPeriod.week(year, reading.get(Field.WEEK));
        }
        if (reading.has(Field.MONTH)) {
            return Optional.of(CalendarPeriod.month(year, reading.get(Field.MONTH)));
        }
        if (reading.has(Field.QUARTER)) {
            return Optional.of(CalendarPeriod.quarter(year, reading.get(Field.QUARTER)));
        }
        if (reading.has(Field.SEASON)) {
            return Optional.of(CalendarPeriod.season(year, reading.get(Field.SEASON)));
        }
        if (reading.has(Field.EASTER)) {
            return whole.day(easter(year).plusDays(reading.get(Field.EASTER)));
        }
        return Optional.of(whole);
    }

    private Optional<CalendarPeriod> day(CalendarPeriod period) {
        if (reading.has(Field.DAY)) {
            return period.day(period.first().plusDays(reading.get(Field.DAY) - 1L));
        }
        if (!reading.has(Field.WEEKDAY) || period.grain() == Grain.DAY) {
            return Optional.of(period);
        }
        DayOfWeek weekday = DayOfWeek.of(reading.get(Field.WEEKDAY));
        int nth = reading.has(Field.NTH) ? reading.get(Field.NTH) : 1;
        return period.day(
                nth < 0
                        ? period.last()
                                .with(TemporalAdjusters.previousOrSame(weekday))
                                .plusWeeks(nth + 1L)
                        : period.first()
                                .with(TemporalAdjusters.nextOrSame(weekday))
                                .plusWeeks(nth - 1L));
    }

    private CalendarPeriod edge(CalendarPeriod period) {
        if (reading.has(Field.START)) {
            return Grain.DAY.around(period.first());
        }
        if (reading.has(Field.END)) {
            return Grain.DAY.around(period.last());
        }
        if (reading.has(Field.MIDDLE)) {
            long days = switch (period.grain()) {
                case WEEK -> 2;
                case MONTH -> 14;
                default -> ChronoUnit.DAYS.between(period.first(), period.last()) / 2;
            };
            return Grain.DAY.around(period.first().plusDays(days));
        }
        return period;
    }

    /** The Gregorian computus: the Sunday after the church's first full moon of spring. */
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
