package io.antiphon.builtintypes;

import io.antiphon.builtintypes.grammar.ParsedValue;
import io.antiphon.builtintypes.grammar.ValueField;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;

/** Resolves a parsed time, such as "quarter to six pm" or "in two hours", to a TIME value. */
record TimeResolver(ParsedValue parsed, ZonedDateTime now) {
    static final List<ValueField> PARTS_OF_DAY = List.of(
            ValueField.MORNING,
            ValueField.FORENOON,
            ValueField.MIDDAY,
            ValueField.AFTERNOON,
            ValueField.EVENING,
            ValueField.NIGHT);

    private static final List<ValueField> MORNINGS = List.of(ValueField.MORNING, ValueField.FORENOON);

    /** In Japanese, the hours of a night are counted on after 24. */
    private static final int LATEST_HOUR = 29;

    Optional<String> resolve() {
        if (parsed.has(ValueField.HOUR)) {
            return clockTime()
                    .flatMap(time -> addOffset(now.toLocalDate().atTime(time).atZone(ZoneOffset.UTC)));
        }
        return partOfDay().or(() -> addOffset(now));
    }

    private Optional<LocalTime> clockTime() {
        int hour = parsed.get(ValueField.HOUR);
        int minute = parsed.get(ValueField.MINUTE);
        if (hour > LATEST_HOUR || minute > 59 || (hour > 12 && parsed.has(ValueField.AM))) {
            return Optional.empty();
        }
        if (parsed.has(ValueField.AM) || parsed.has(ValueField.PM)) {
            return Optional.of(timeOfDay(hour % 12 + (parsed.has(ValueField.PM) ? 12 : 0), minute));
        }
        if (hour == 0 || hour > 12) {
            return Optional.of(timeOfDay(hour, minute));
        }
        // "A quarter to one" is 12:45, so a word such as "pm" applies to the hour 12 and not to the hour 1.
        int face = minute >= 0 ? hour : hour == 1 ? 12 : hour - 1;
        return Optional.of(timeOfDay(hourOfDay(face), Math.floorMod(minute, 60)));
    }

    private int hourOfDay(int face) {
        if (parsed.has(ValueField.MORNING) || (parsed.has(ValueField.FORENOON) && parsed.get(ValueField.HOUR) == 1)) {
            return face % 12;
        }
        if (parsed.has(ValueField.MIDDAY)) {
            return face <= 5 ? face + 12 : face;
        }
        if (parsed.has(ValueField.AFTERNOON)) {
            return face % 12 + 12;
        }
        if (parsed.has(ValueField.EVENING)) {
            return face <= 3 ? face : face + 12;
        }
        if (parsed.has(ValueField.NIGHT)) {
            return face <= 5 ? face : face + 12;
        }
        return face;
    }

    private Optional<String> partOfDay() {
        if (parsed.hasAny(MORNINGS)) {
            return Optional.of("MO");
        }
        if (parsed.has(ValueField.MIDDAY)) {
            return Optional.of("12:00");
        }
        if (parsed.has(ValueField.AFTERNOON)) {
            return Optional.of("AF");
        }
        if (parsed.has(ValueField.EVENING)) {
            return Optional.of("EV");
        }
        return parsed.has(ValueField.NIGHT) ? Optional.of("NI") : Optional.empty();
    }

    private Optional<String> addOffset(ZonedDateTime start) {
        return Optional.of(DurationAmount.of(parsed))
                .filter(DurationAmount::hasOnlyClockUnits)
                .flatMap(offset -> offset.addTo(start))
                .map(moment ->
                        moment.toLocalTime().truncatedTo(ChronoUnit.MINUTES).toString());
    }

    private static LocalTime timeOfDay(int hour, int minute) {
        return LocalTime.MIDNIGHT.plusHours(hour).plusMinutes(minute);
    }
}
