package io.antiphon.builtintypes;

import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;

/** Turns a reading into a TIME value. */
record TimeResolver(Reading reading, ZonedDateTime now) {
    private static final List<Field> MORNINGS = List.of(Field.MORNING, Field.FORENOON);

    Optional<String> resolve() {
        if (reading.has(Field.HOUR)) {
            return clock().map(LocalTime::toString);
        }
        return partOfDay().or(this::fromNow);
    }

    private Optional<LocalTime> clock() {
        int hour = reading.get(Field.HOUR);
        int minute = reading.get(Field.MINUTE);
        if (hour > 24 || minute > 59 || (hour > 12 && reading.has(Field.AM))) {
            return Optional.empty();
        }
        if (reading.has(Field.AM) || reading.has(Field.PM)) {
            return Optional.of(at(hour % 12 + (reading.has(Field.PM) ? 12 : 0), minute));
        }
        if (hour == 0 || hour > 12) {
            return Optional.of(at(hour, minute));
        }
        // A quarter to one is 12:45 on the clock's face, and the part of the day applies to that.
        int face = minute >= 0 ? hour : hour == 1 ? 12 : hour - 1;
        return Optional.of(at(hourOfDay(face), Math.floorMod(minute, 60)));
    }

    private int hourOfDay(int face) {
        if (reading.has(Field.MORNING)) {
            return face % 12;
        }
        if (reading.has(Field.MIDDAY)) {
            return face <= 5 ? face + 12 : face;
        }
        if (reading.has(Field.AFTERNOON)) {
            return face % 12 + 12;
        }
        if (reading.has(Field.EVENING)) {
            return face <= 3 ? face : face + 12;
        }
        if (reading.has(Field.NIGHT)) {
            return face <= 5 ? face : face + 12;
        }
        return face;
    }

    private Optional<String> partOfDay() {
        if (reading.hasAny(MORNINGS)) {
            return Optional.of("MO");
        }
        if (reading.has(Field.MIDDAY)) {
            return Optional.of("12:00");
        }
        if (reading.has(Field.AFTERNOON)) {
            return Optional.of("AF");
        }
        if (reading.has(Field.EVENING)) {
            return Optional.of("EV");
        }
        return reading.has(Field.NIGHT) ? Optional.of("NI") : Optional.empty();
    }

    private Optional<String> fromNow() {
        return Optional.of(Length.of(reading))
                .filter(Length::hasOnlyClockUnits)
                .flatMap(offset -> offset.after(now))
                .map(moment ->
                        moment.toLocalTime().truncatedTo(ChronoUnit.MINUTES).toString());
    }

    private static LocalTime at(int hour, int minute) {
        return LocalTime.MIDNIGHT.plusHours(hour).plusMinutes(minute);
    }
}
