package io.antiphon.alertsapi;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmfs.rfc5545.DateTime;
import org.dmfs.rfc5545.recur.Freq;
import org.dmfs.rfc5545.recur.InvalidRecurrenceRuleException;
import org.dmfs.rfc5545.recur.RecurrenceRule;
import org.dmfs.rfc5545.recur.RecurrenceRule.Part;
import org.dmfs.rfc5545.recur.RecurrenceRuleIterator;

/**
 * One RRULE of RFC 5545, evaluated in local time. The lib-recur library produces the days, and this class adds the
 * times of day, because the library would compute all the times of a whole year at once.
 */
final class LocalRecurrenceRule {
    private static final Pattern UNSUPPORTED = Pattern.compile(
            "\\b(FREQ=(SECONDLY|MINUTELY|HOURLY)\\b|(COUNT|UNTIL|WKST|BYMONTH|BYWEEKNO|BYYEARDAY|BYSETPOS|RSCALE|SKIP)=)");

    /** Matches a day such as 0MO in a list of days. There is no 0th Monday, so it is removed from the list. */
    private static final Pattern ZEROTH_WEEKDAY = Pattern.compile("(?<=[=,])0[A-Z]{2},|,0[A-Z]{2}");

    private static final Map<Freq, Integer> DAYS_PER_PERIOD =
            Map.of(Freq.DAILY, 1, Freq.WEEKLY, 7, Freq.MONTHLY, 31, Freq.YEARLY, 366);
    private static final int MAX_LENGTH = 500;
    private static final int LAST_YEAR = 9999;

    /** Every date falls on the same weekday again within this many years. */
    private static final int YEARS_SEARCHED = 40;

    private final RecurrenceRule days;
    private final Map<Part, List<Integer>> times = new EnumMap<>(Part.class);

    private LocalRecurrenceRule(RecurrenceRule rule) throws InvalidRecurrenceRuleException {
        for (Part part : List.of(Part.BYHOUR, Part.BYMINUTE, Part.BYSECOND)) {
            if (rule.hasPart(part)) {
                times.put(
                        part,
                        rule.getByPart(part).stream()
                                .map(value -> Math.min(value, 59))
                                .distinct()
                                .sorted()
                                .toList());
                rule.setByPart(part, List.of());
            }
        }
        this.days = rule;
    }

    static LocalRecurrenceRule parse(String written) {
        if (written.length() > MAX_LENGTH) {
            throw invalid("A rule can have at most " + MAX_LENGTH + " characters.");
        }
        String rule =
                written.toUpperCase(Locale.ROOT).replaceAll("\\s|^RRULE:", "").replaceFirst(";+$", "");
        if (UNSUPPORTED.matcher(rule).find()) {
            throw AlertApiException.invalid(
                    "UNSUPPORTED_TRIGGER_RECURRENCE",
                    "The rule '%s' is not supported. FREQ can be DAILY, WEEKLY, MONTHLY or YEARLY, the other parts are INTERVAL, BYMONTHDAY, BYDAY, BYHOUR, BYMINUTE and BYSECOND, and endDateTime ends it."
                            .formatted(written));
        }
        try {
            return new LocalRecurrenceRule(new RecurrenceRule(
                    ZEROTH_WEEKDAY.matcher(rule).replaceAll(""), RecurrenceRule.RfcMode.RFC5545_STRICT));
        } catch (InvalidRecurrenceRuleException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw invalid("The rule '%s' is not valid: %s".formatted(written, e.getMessage()));
        }
    }

    static AlertApiException invalid(String message) {
        return AlertApiException.invalid("INVALID_TRIGGER_RECURRENCE", message);
    }

    boolean isYearly() {
        return days.getFreq() == Freq.YEARLY;
    }

    boolean hasByHour() {
        return times.containsKey(Part.BYHOUR);
    }

    /** Returns the rule's period, from its frequency and interval alone. */
    Duration period() {
        return Duration.ofDays((long) requireNonNull(DAYS_PER_PERIOD.get(days.getFreq())) * days.getInterval());
    }

    /**
     * Returns the occurrences in order, beginning at the later of the two times. {@code start} also supplies what the
     * rule leaves open, such as the hour.
     */
    Stream<LocalDateTime> occurrences(LocalDateTime start, LocalDateTime from) {
        LocalDateTime first = from.isAfter(start) ? from : start;
        List<LocalTime> ofADay = times.getOrDefault(Part.BYHOUR, List.of(start.getHour())).stream()
                .flatMap(hour -> times.getOrDefault(Part.BYMINUTE, List.of(start.getMinute())).stream()
                        .flatMap(minute -> times.getOrDefault(Part.BYSECOND, List.of(start.getSecond())).stream()
                                .map(second -> LocalTime.of(hour, minute, second))))
                .toList();
        return days(start.toLocalDate(), first.toLocalDate())
                .flatMap(day -> ofADay.stream().map(day::atTime))
                .filter(time -> !time.isBefore(first));
    }

    private Stream<LocalDate> days(LocalDate start, LocalDate from) {
        if (period().toDays() > LAST_YEAR * 366L) {
            return Stream.empty();
        }
        // Without BYMONTH, a yearly rule with BYMONTHDAY applies only to the month in which it starts.
        boolean oneMonth = isYearly() && days.hasPart(Part.BYMONTHDAY);
        RecurrenceRuleIterator all;
        try {
            all = days.iterator(toLibraryDate(start));
            all.fastForward(toLibraryDate(from));
        } catch (IllegalArgumentException noDayMatches) {
            return Stream.empty();
        }
        return Stream.generate(() -> next(all))
                .takeWhile(Optional::isPresent)
                .flatMap(Optional::stream)
                .takeWhile(day ->
                        day.getYear() - from.getYear() <= (long) YEARS_SEARCHED * days.getInterval() || !oneMonth)
                .filter(day -> !oneMonth || day.getMonth() == start.getMonth());
    }

    private static Optional<LocalDate> next(RecurrenceRuleIterator days) {
        try {
            return Optional.ofNullable(days.hasNext() ? days.nextDateTime() : null)
                    .filter(day -> day.getYear() <= LAST_YEAR)
                    .map(day -> LocalDate.of(day.getYear(), day.getMonth() + 1, day.getDayOfMonth()));
        } catch (IllegalArgumentException noFurtherDayMatches) {
            return Optional.empty();
        }
    }

    private static DateTime toLibraryDate(LocalDate date) {
        return new DateTime(date.getYear(), date.getMonthValue() - 1, date.getDayOfMonth());
    }
}
