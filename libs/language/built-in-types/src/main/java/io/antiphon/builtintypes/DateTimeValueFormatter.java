package io.antiphon.builtintypes;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.RelativeDateTimeFormatter;
import com.ibm.icu.text.RelativeDateTimeFormatter.AbsoluteUnit;
import com.ibm.icu.text.RelativeDateTimeFormatter.Direction;
import com.ibm.icu.util.GregorianCalendar;
import com.ibm.icu.util.TimeZone;
import io.antiphon.builtintypes.grammar.LocaleConventions;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Formats DATE and TIME values as words. Phrases that ICU lacks come from the language's
 * {@code spoken-dates.properties}.
 */
final class DateTimeValueFormatter {
    private static final Pattern CLOCK = Pattern.compile("([01]\\d|2[0-3]):[0-5]\\d(:[0-5]\\d)?");
    private static final Map<String, Integer> TYPICAL_HOURS = Map.of("MO", 9, "AF", 15, "EV", 19, "NI", 23);

    private final LocaleConventions conventions;
    private final Map<String, String> phrases;

    DateTimeValueFormatter(LocaleConventions conventions) {
        this.conventions = conventions;
        this.phrases = conventions.folder().properties("built-in-types/spoken-dates.properties");
    }

    Optional<String> formatDate(String value, LocalDate today) {
        if (value.equals(AlexaDateFormat.PRESENT)) {
            return Optional.of(
                    RelativeDateTimeFormatter.getInstance(conventions.icu()).format(Direction.PLAIN, AbsoluteUnit.NOW));
        }
        return AlexaDateFormat.parse(value).map(period -> formatPeriod(period, today));
    }

    Optional<String> formatTime(String value) {
        Integer hour = TYPICAL_HOURS.get(value);
        if (hour != null) {
            return phrase(value, "").or(() -> Optional.of(format("B", LocalDate.EPOCH.atTime(hour, 0))));
        }
        return CLOCK.matcher(value).matches()
                ? Optional.of(format("jm", LocalDate.EPOCH.atTime(LocalTime.parse(value))))
                : Optional.empty();
    }

    /** Returns the prepositions that fit only a day or a clock time, separated by commas. */
    String prepositions(BuiltInType type) {
        return phrases.getOrDefault(type.name() + ".prepositions", "");
    }

    /** Formats a value as an answer to "when?". Returns empty for a day or a clock time. */
    Optional<String> formatWithPreposition(BuiltInType type, String value, LocalDate today) {
        if (type == BuiltInType.TIME) {
            return TYPICAL_HOURS.containsKey(value) ? phrase("when." + value, "") : Optional.empty();
        }
        if (value.equals(AlexaDateFormat.PRESENT)) {
            return formatDate(value, today);
        }
        return AlexaDateFormat.parse(value).flatMap(period -> {
            String year = String.valueOf(period.first().getYear());
            String key = "when." + period.granularity().name();
            return switch (period.granularity()) {
                case DAY -> Optional.empty();
                case WEEK, WEEKEND -> phrase(key, formatDay(period.first(), today));
                case MONTH, QUARTER, YEAR -> phrase(key, formatPeriod(period, today));
                case SEASON -> phrase("when." + AlexaDateFormat.season(period), year);
                case DECADE -> phrase(key, year);
            };
        });
    }

    private String formatPeriod(CalendarPeriod period, LocalDate today) {
        LocalDateTime start = period.first().atStartOfDay();
        String year = String.valueOf(start.getYear());
        Optional<String> words = switch (period.granularity()) {
            case DAY -> Optional.of(formatDay(period.first(), today));
            case WEEK, WEEKEND -> phrase(period.granularity().name(), formatDay(period.first(), today));
            case MONTH -> Optional.of(format(start.getYear() == today.getYear() ? "LLLL" : "yMMMM", start));
            case QUARTER -> Optional.of(format("yQQQQ", start));
            case SEASON -> phrase(AlexaDateFormat.season(period), year);
            case YEAR -> Optional.of(format("y", start));
            case DECADE -> phrase("DECADE", year);
        };
        return words.orElseGet(() -> formatDay(period.first(), today) + " – " + formatDay(period.last(), today));
    }

    private String formatDay(LocalDate day, LocalDate today) {
        return format(day.getYear() == today.getYear() ? "MMMMd" : "yMMMMd", day.atStartOfDay());
    }

    private Optional<String> phrase(String key, String argument) {
        return Optional.ofNullable(phrases.get(key)).map(phrase -> phrase.replace("{0}", argument));
    }

    private String format(String skeleton, LocalDateTime moment) {
        GregorianCalendar calendar = new GregorianCalendar(TimeZone.GMT_ZONE, conventions.icu());
        calendar.clear();
        calendar.set(
                moment.getYear(),
                moment.getMonthValue() - 1,
                moment.getDayOfMonth(),
                moment.getHour(),
                moment.getMinute());
        return DateFormat.getInstanceForSkeleton(skeleton, conventions.icu()).format(calendar);
    }
}
