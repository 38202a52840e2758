package io.antiphon.builtintypes;

import io.antiphon.builtintypes.grammar.ParsedValue;
import io.antiphon.builtintypes.grammar.ValueField;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/**
 * A duration in the units that the user said. Only a fraction is converted to a smaller unit, so 90 seconds stay 90
 * seconds.
 */
record DurationAmount(Map<Unit, BigDecimal> amounts) {
    /** A larger amount of any unit leads to a date that Alexa's format cannot express. */
    private static final BigDecimal LARGEST_OFFSET = BigDecimal.valueOf(10_000_000);

    /** Fewer decimals than the grammars give to a third, so that a third of an hour is exactly 20 minutes. */
    private static final int DECIMALS = 6;

    enum Unit {
        YEARS(ValueField.YEARS, ChronoUnit.YEARS, 12),
        MONTHS(ValueField.MONTHS, ChronoUnit.MONTHS, 30),
        WEEKS(ValueField.WEEKS, ChronoUnit.WEEKS, 7),
        DAYS(ValueField.DAYS, ChronoUnit.DAYS, 24),
        HOURS(ValueField.HOURS, ChronoUnit.HOURS, 60),
        MINUTES(ValueField.MINUTES, ChronoUnit.MINUTES, 60),
        SECONDS(ValueField.SECONDS, ChronoUnit.SECONDS, 1);

        private final ValueField field;
        private final ChronoUnit chrono;
        private final int parts;

        Unit(ValueField field, ChronoUnit chrono, int parts) {
            this.field = field;
            this.chrono = chrono;
            this.parts = parts;
        }

        private Unit smaller() {
            return switch (this) {
                case YEARS -> MONTHS;
                case MONTHS, WEEKS -> DAYS;
                case DAYS -> HOURS;
                case HOURS -> MINUTES;
                case MINUTES, SECONDS -> SECONDS;
            };
        }
    }

    static DurationAmount of(ParsedValue parsed) {
        Map<Unit, BigDecimal> amounts = new EnumMap<>(Unit.class);
        for (Unit unit : Unit.values()) {
            if (parsed.has(unit.field)) {
                amounts.merge(unit, parsed.amount(unit.field), BigDecimal::add);
            }
            BigDecimal amount = amounts.get(unit);
            if (amount != null && amount.scale() > 0 && unit != Unit.SECONDS) {
                BigDecimal whole = amount.setScale(0, RoundingMode.DOWN);
                amounts.put(unit, whole);
                BigDecimal rest = amount.subtract(whole)
                        .multiply(BigDecimal.valueOf(unit.parts))
                        .setScale(DECIMALS, RoundingMode.HALF_UP)
                        .stripTrailingZeros();
                if (rest.signum() != 0) {
                    amounts.merge(unit.smaller(), rest, BigDecimal::add);
                }
            }
        }
        return new DurationAmount(amounts);
    }

    boolean isEmpty() {
        return amounts.isEmpty();
    }

    boolean hasOnlyClockUnits() {
        return amounts.keySet().stream().allMatch(unit -> unit.chrono.isTimeBased());
    }

    boolean isUnderADay() {
        return hasOnlyClockUnits()
                && Math.abs(amounts.getOrDefault(Unit.HOURS, BigDecimal.ZERO).doubleValue()) < 24;
    }

    /**
     * Days are added as calendar days and hours as elapsed time. The two differ when daylight saving time starts or
     * ends.
     */
    Optional<ZonedDateTime> addTo(ZonedDateTime start) {
        ZonedDateTime moment = start;
        for (Map.Entry<Unit, BigDecimal> amount : amounts.entrySet()) {
            if (amount.getValue().abs().compareTo(LARGEST_OFFSET) > 0) {
                return Optional.empty();
            }
            moment = moment.plus(amount.getValue().longValue(), amount.getKey().chrono);
        }
        return Optional.of(moment);
    }

    /** Formats the duration in ISO 8601, such as {@code PT1H30M}. */
    String toIsoString() {
        boolean zero = amounts.values().stream().allMatch(amount -> amount.signum() == 0);
        StringBuilder calendar = new StringBuilder("P");
        StringBuilder clock = new StringBuilder();
        amounts.forEach((unit, amount) -> {
            if (zero || amount.signum() != 0) {
                (unit.chrono.isTimeBased() ? clock : calendar)
                        .append(amount.stripTrailingZeros().toPlainString())
                        .append(unit.name().charAt(0));
            }
        });
        return clock.isEmpty() ? calendar.toString() : calendar + "T" + clock;
    }
}
