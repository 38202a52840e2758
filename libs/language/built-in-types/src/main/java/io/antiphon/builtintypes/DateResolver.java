package io.antiphon.builtintypes;

import io.antiphon.builtintypes.grammar.ParsedValue;
import io.antiphon.builtintypes.grammar.ValueField;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Resolves a parsed date, such as "next Friday", to a calendar period, counting from the user's present. */
record DateResolver(ParsedValue parsed, ZonedDateTime now) {
    private static final Map<ValueField, DateGranularity> SHIFTS = Map.of(
            ValueField.DECADE_SHIFT, DateGranularity.DECADE,
            ValueField.YEAR_SHIFT, DateGranularity.YEAR,
            ValueField.QUARTER_SHIFT, DateGranularity.QUARTER,
            ValueField.MONTH_SHIFT, DateGranularity.MONTH,
            ValueField.WEEK_SHIFT, DateGranularity.WEEK);
    private static final List<ValueField> YEARLY = List.of(
            ValueField.MONTH,
            ValueField.SEASON,
            ValueField.QUARTER,
            ValueField.WEEK,
            ValueField.EASTER,
            ValueField.SOLAR_DAY);
    /** This is enough to find the next 29 February, and the next Friday that falls on the 31st of a month. */
    private static final int CYCLES_SEARCHED = 24;
    /** A two-digit year is at most this many years in the future. */
    private static final int YEARS_AHEAD = 20;

    Optional<CalendarPeriod> resolve() {
        if (parsed.get(ValueField.DECADE) % 10 != 0) {
            return Optional.empty();
        }
        return resolveInAnyYear()
                .filter(period ->
                        period.first().getYear() >= 1000 && period.first().getYear() <= 9999);
    }

    private Optional<CalendarPeriod> resolveInAnyYear() {
        Optional<CalendarPeriod> stated = statedPeriod();
        if (stated.isPresent()) {
            return stated.flatMap(new CalendarPeriodNarrower(parsed)::narrow).flatMap(this::applyOffset);
        }
        if (parsed.hasAny(YEARLY)) {
            return nearestOccurrence(DateGranularity.YEAR);
        }
        if (parsed.has(ValueField.DAY) || parsed.has(ValueField.NTH)) {
            return nearestOccurrence(DateGranularity.MONTH).flatMap(this::applyOffset);
        }
        return parsed.has(ValueField.WEEKDAY)
                ? nearestOccurrence(DateGranularity.WEEK).flatMap(this::applyOffset)
                : applyOffset(DateGranularity.DAY.periodContaining(today()));
    }

    private Optional<CalendarPeriod> statedPeriod() {
        int thisYear = now.getYear();
        if (parsed.has(ValueField.YEAR)) {
            return Optional.of(CalendarPeriod.year(parsed.get(ValueField.YEAR)));
        }
        if (parsed.has(ValueField.SHORT_YEAR)) {
            return Optional.of(
                    CalendarPeriod.year(latestYearEndingIn(parsed.get(ValueField.SHORT_YEAR), thisYear + YEARS_AHEAD)));
        }
        if (parsed.has(ValueField.DECADE)) {
            int stated = parsed.get(ValueField.DECADE);
            return Optional.of(DateGranularity.DECADE.periodContaining(
                    LocalDate.of(stated < 100 ? latestYearEndingIn(stated, thisYear) : stated, 1, 1)));
        }
        return SHIFTS.entrySet().stream()
                .filter(shift -> parsed.has(shift.getKey()))
                .map(shift -> shift.getValue().periodContaining(today()).plus(parsed.get(shift.getKey())))
                .findAny();
    }

    /** Finds the nearest occurrence of a date that recurs every year, month or week. */
    private Optional<CalendarPeriod> nearestOccurrence(DateGranularity cycle) {
        int step = parsed.get(ValueField.SHIFT) < 0 ? -1 : 1;
        int remaining = Math.abs(parsed.get(ValueField.SHIFT));
        // The search starts at -1, because last year's winter or last week may not be over yet.
        for (int i = -1; i <= CYCLES_SEARCHED; i++) {
            Optional<CalendarPeriod> found = new CalendarPeriodNarrower(parsed)
                    .narrow(cycle.periodContaining(today()).plus(i * step))
                    // For a yearly date, the offset is applied before the check below, so that on 26 December "the day
                    // after Christmas" means today. For other dates it is not, so that "a week from Friday" never
                    // counts from a Friday that has passed.
                    .flatMap(period -> cycle == DateGranularity.YEAR ? applyOffset(period) : Optional.of(period))
                    .filter(period -> isInRequestedDirection(period)
                            && (cycle != DateGranularity.MONTH || isOnRequestedWeekday(period)));
            if (found.isPresent() && --remaining <= 0) {
                return found;
            }
        }
        return Optional.empty();
    }

    private boolean isInRequestedDirection(CalendarPeriod period) {
        int shift = parsed.get(ValueField.SHIFT);
        if (shift > 0) {
            // In autumn the coming winter is "this winter", so "next winter" is the one after it.
            LocalDate limit = period.granularity() == DateGranularity.SEASON
                    ? DateGranularity.SEASON.periodContaining(today()).plus(1).first()
                    : today();
            return period.first().isAfter(limit);
        }
        return period.last().isBefore(today()) == (shift < 0);
    }

    private boolean isOnRequestedWeekday(CalendarPeriod day) {
        return !parsed.has(ValueField.WEEKDAY)
                || day.first().getDayOfWeek().getValue() == parsed.get(ValueField.WEEKDAY);
    }

    private Optional<CalendarPeriod> applyOffset(CalendarPeriod period) {
        DurationAmount offset = DurationAmount.of(parsed);
        if (offset.isEmpty()) {
            return Optional.of(applyWeekModifiers(period));
        }
        // "In two hours" is only a time, but "in 48 hours" is also a date.
        if (offset.isUnderADay()) {
            return Optional.empty();
        }
        return offset.addTo(now.with(period.first()))
                .map(moment -> applyWeekModifiers(DateGranularity.DAY.periodContaining(moment.toLocalDate())));
    }

    private CalendarPeriod applyWeekModifiers(CalendarPeriod period) {
        if (parsed.has(ValueField.FOLLOWING)) {
            DayOfWeek weekday = DayOfWeek.of(parsed.get(ValueField.FOLLOWING));
            return granularity(DateGranularity.DAY)
                    .periodContaining(period.last().with(TemporalAdjusters.next(weekday)));
        }
        if (parsed.has(ValueField.PRECEDING)) {
            DayOfWeek weekday = DayOfWeek.of(parsed.get(ValueField.PRECEDING));
            return granularity(DateGranularity.DAY)
                    .periodContaining(period.first().with(TemporalAdjusters.previous(weekday)));
        }
        return granularity(period.granularity()).periodContaining(period.first());
    }

    private DateGranularity granularity(DateGranularity otherwise) {
        if (parsed.has(ValueField.WEEKEND)) {
            return DateGranularity.WEEKEND;
        }
        return parsed.has(ValueField.WHOLE_WEEK) ? DateGranularity.WEEK : otherwise;
    }

    private LocalDate today() {
        return now.toLocalDate();
    }

    private static int latestYearEndingIn(int lastTwoDigits, int limit) {
        return limit - Math.floorMod(limit - lastTwoDigits, 100);
    }
}
