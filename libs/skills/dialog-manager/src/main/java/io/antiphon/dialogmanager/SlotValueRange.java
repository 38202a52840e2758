package io.antiphon.dialogmanager;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.builtintypes.DateRange;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The position of a slot value on a numeric scale, so that values can be compared. A day is a single point, and a week
 * or an evening is a range.
 */
record SlotValueRange(double min, double max) {

    private static final int DAY = 24 * 60;
    private static final Map<String, SlotValueRange> PARTS_OF_THE_DAY =
            Map.of("MO", hours(5, 12), "AF", hours(12, 17), "EV", hours(17, 21), "NI", hours(21, 24));

    private static final Pattern DURATION_PART = Pattern.compile("(\\d+(?:\\.\\d+)?)([YMWDHS])");
    private static final Map<String, ChronoUnit> UNITS = Map.of(
            "Y",
            ChronoUnit.YEARS,
            "M",
            ChronoUnit.MONTHS,
            "W",
            ChronoUnit.WEEKS,
            "D",
            ChronoUnit.DAYS,
            "TH",
            ChronoUnit.HOURS,
            "TM",
            ChronoUnit.MINUTES,
            "TS",
            ChronoUnit.SECONDS);

    /**
     * Returns empty if the value is not in the type's format. A type other than a date, time or duration is compared as
     * a number.
     */
    static Optional<SlotValueRange> of(@Nullable BuiltInType format, String value, LocalDate today) {
        try {
            return switch (format) {
                case DATE ->
                    DateRange.parse(value, today)
                            .map(days ->
                                    new SlotValueRange((double) days.first().toEpochDay(), (double)
                                            days.last().toEpochDay()));
                case TIME ->
                    Optional.ofNullable(PARTS_OF_THE_DAY.get(value))
                            .or(() -> point(LocalTime.parse(value.length() == 4 ? "0" + value : value)
                                            .toSecondOfDay()
                                    / 60.0));
                case DURATION -> value.startsWith("P") ? seconds(value) : Optional.empty();
                case null, default -> point(new BigDecimal(value).doubleValue());
            };
        } catch (DateTimeParseException | NumberFormatException e) {
            return Optional.empty();
        }
    }

    /** For a time, returns the minutes from the given minute of the day until this time next occurs. */
    double minutesAfter(double minute) {
        return min <= minute && minute <= max ? 0 : (min - minute + DAY) % DAY;
    }

    private static Optional<SlotValueRange> seconds(String duration) {
        int time = duration.contains("T") ? duration.indexOf('T') : duration.length();
        double seconds = 0;
        for (MatchResult part : DURATION_PART.matcher(duration).results().toList()) {
            ChronoUnit unit = UNITS.get((part.start() > time ? "T" : "") + part.group(2));
            if (unit == null) {
                return Optional.empty();
            }
            seconds += Double.parseDouble(part.group(1))
                    * (double) unit.getDuration().toSeconds();
        }
        return point(seconds);
    }

    private static Optional<SlotValueRange> point(double value) {
        return Optional.of(new SlotValueRange(value, value));
    }

    private static SlotValueRange hours(int from, int to) {
        return new SlotValueRange(from * 60, to * 60 - 1);
    }
}
