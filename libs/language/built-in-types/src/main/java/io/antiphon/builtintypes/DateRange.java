package io.antiphon.builtintypes;

import java.time.LocalDate;
import java.util.Optional;

/** The days that a DATE value covers, both ends included. */
public record DateRange(LocalDate first, LocalDate last) {
    /**
     * Parses any DATE value. Seasons are the northern ones, in whole months: {@code 2026-WI} runs from December 2026 to
     * February 2027.
     *
     * @param today the day that {@code PRESENT_REF} stands for
     * @return empty if the value is not a date
     */
    public static Optional<DateRange> parse(String value, LocalDate today) {
        if (value.equals(AlexaDateFormat.PRESENT)) {
            return Optional.of(new DateRange(today, today));
        }
        return AlexaDateFormat.parse(value).map(period -> new DateRange(period.first(), period.last()));
    }
}
