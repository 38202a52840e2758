package io.antiphon.builtintypes;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Places a reading on the user's calendar. */
record DateResolver(Reading reading, ZonedDateTime now) {
    private static final Map<Field, Grain> SHIFTS = Map.of(
            Field.DECADE_SHIFT, Grain.DECADE,
            Field.YEAR_SHIFT, Grain.YEAR,
            Field.QUARTER_SHIFT, Grain.QUARTER,
            Field.MONTH_SHIFT, Grain.MONTH,
            Field.WEEK_SHIFT, Grain.WEEK);
    private static final List<Field> YEARLY =
            List.of(Field.MONTH, Field.SEASON, Field.QUARTER, Field.WEEK, Field.EASTER);
    /** Enough for a 29 February, and for the longest wait for a Friday the 31st. */
    private static final int CYCLES_SEARCHED = 24;
    /** A year without its century lies at most this far ahead. */
    private static final int YEARS_AHEAD = 20;

    Optional<CalendarPeriod> resolve() {
        if (reading.get(Field.DECADE) % 10 != 0) {
            return Optional.empty();
        }
        return unchecked()
                .filter(period ->
                        period.first().getYear() >= 1000 && period.first().getYear() <= 9999);
    }

    private Optional<CalendarPeriod> unchecked() {
        Optional<CalendarPeriod> stated = statedPeriod();
        if (stated.isPresent()) {
            return stated.flatMap(new Narrowing(reading)::within).flatMap(this::moved);
        }
        if (reading.hasAny(YEARLY)) {
            return nearest(Grain.YEAR);
        }
        if (reading.has(Field.DAY) || reading.has(Field.NTH)) {
            return nearest(Grain.MONTH).flatMap(this::moved);
        }
        return reading.has(Field.WEEKDAY) ? nearest(Grain.WEEK).flatMap(this::moved) : moved(Grain.DAY.around(today()));
    }

    private Optional<CalendarPeriod> statedPeriod() {
        int thisYear = now.getYear();
        if (reading.has(Field.YEAR)) {
            return Optional.of(CalendarPeriod.year(reading.get(Field.YEAR)));
        }
        if (reading.has(Field.SHORT_YEAR)) {
            return Optional.of(CalendarPeriod.year(latest(reading.get(Field.SHORT_YEAR), thisYear + YEARS_AHEAD)));
        }
        if (reading.has(Field.DECADE)) {
            int said = reading.get(Field.DECADE);
            return Optional.of(Grain.DECADE.around(LocalDate.of(said < 100 ? latest(said, thisYear) : said, 1, 1)));
        }
        return SHIFTS.entrySet().stream()
                .filter(shift -> reading.has(shift.getKey()))
                .map(shift -> shift.getValue().around(today()).plus(reading.get(shift.getKey())))
                .findAny();
    }

    /** The occurrence of something that comes round every year, month or week. */
    private Optional<CalendarPeriod> nearest(Grain cycle) {
        int step = reading.get(Field.SHIFT) < 0 ? -1 : 1;
        // Last year's winter or last week may still be under way, hence the start at -1.
        for (int i = -1; i <= CYCLES_SEARCHED; i++) {
            Optional<CalendarPeriod> found = new Narrowing(reading)
                    .within(cycle.around(today()).plus(i * step))
                    // "The day after Christmas" is today on 26 December, but "a week from Friday" never counts from
                    // a Friday that has passed.
                    .flatMap(period -> cycle == Grain.YEAR ? moved(period) : Optional.of(period))
                    .filter(period -> isOnTheSaidSide(period) && (cycle != Grain.MONTH || isOnTheSaidWeekday(period)));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private boolean isOnTheSaidSide(CalendarPeriod period) {
        int shift = reading.get(Field.SHIFT);
        if (shift > 0) {
            // In autumn the coming winter is "this winter".
            LocalDate limit = period.grain() == Grain.SEASON
                    ? Grain.SEASON.around(today()).plus(1).first()
                    : today();
            return period.first().isAfter(limit);
        }
        return period.last().isBefore(today()) == (shift < 0);
    }

    private boolean isOnTheSaidWeekday(CalendarPeriod day) {
        return !reading.has(Field.WEEKDAY) || day.first().getDayOfWeek().getValue() == reading.get(Field.WEEKDAY);
    }

    private Optional<CalendarPeriod> moved(CalendarPeriod period) {
        Length offset = Length.of(reading);
        if (offset.isAbsent()) {
            return Optional.of(widened(period));
        }
        // "In two hours" is a time. "In 48 hours" is a date too.
        if (offset.isUnderADay()) {
            return Optional.empty();
        }
        return offset.after(now.with(period.first())).map(moment -> widened(Grain.DAY.around(moment.toLocalDate())));
    }

    private CalendarPeriod widened(CalendarPeriod period) {
        if (reading.has(Field.FOLLOWING)) {
            DayOfWeek weekday = DayOfWeek.of(reading.get(Field.FOLLOWING));
            return grain(Grain.DAY).around(period.last().with(TemporalAdjusters.next(weekday)));
        }
        if (reading.has(Field.PRECEDING)) {
            DayOfWeek weekday = DayOfWeek.of(reading.get(Field.PRECEDING));
            return grain(Grain.DAY).around(period.first().with(TemporalAdjusters.previous(weekday)));
        }
        return grain(period.grain()).around(period.first());
    }

    private Grain grain(Grain otherwise) {
        if (reading.has(Field.WEEKEND)) {
            return Grain.WEEKEND;
        }
        return reading.has(Field.WHOLE_WEEK) ? Grain.WEEK : otherwise;
    }

    private LocalDate today() {
        return now.toLocalDate();
    }

    private static int latest(int lastTwoDigits, int limit) {
        return limit - Math.floorMod(limit - lastTwoDigits, 100);
    }
}
