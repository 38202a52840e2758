package io.antiphon.builtintypes;

import com.ibm.icu.text.MeasureFormat;
import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.text.RuleBasedNumberFormat;
import com.ibm.icu.util.Measure;
import com.ibm.icu.util.MeasureUnit;
import io.antiphon.builtintypes.grammar.LocaleConventions;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Formats the value of a built-in slot type as words, for use in a prompt. */
public final class BuiltInValueFormatter {
    private static final Pattern DECIMAL = Pattern.compile("-?\\d{1,20}\\.\\d{1,20}");
    private static final Pattern ORDINAL = Pattern.compile("[1-9]\\d{0,8}");
    private static final Pattern DURATION =
            Pattern.compile("P(?=.)(?:#Y)?(?:#M)?(?:#W)?(?:#D)?(?:T(?=.)(?:#H)?(?:#M)?(?:#S)?)?"
                    .replace("#", "(\\d{1,15}(?:\\.\\d{1,3})?)"));
    private static final List<MeasureUnit> UNITS = List.of(
            MeasureUnit.YEAR,
            MeasureUnit.MONTH,
            MeasureUnit.WEEK,
            MeasureUnit.DAY,
            MeasureUnit.HOUR,
            MeasureUnit.MINUTE,
            MeasureUnit.SECOND);

    private BuiltInValueFormatter() {}

    /**
     * Formats a value. For example, {@code PT1H30M} becomes "1 hour, 30 minutes".
     *
     * @param today a date in the same year as this day is formatted without its year
     * @return the value itself if it is not in the type's format, or if it needs no formatting
     */
    public static String format(BuiltInType type, String value, Locale locale, LocalDate today) {
        LocaleConventions conventions = LocaleConventions.of(locale);
        Optional<String> words = switch (type) {
            case DATE -> new DateTimeValueFormatter(conventions).formatDate(value, today);
            case TIME -> new DateTimeValueFormatter(conventions).formatTime(value);
            case DURATION -> formatDuration(value, conventions);
            case NUMBER -> formatDecimal(value, conventions);
            case ORDINAL -> formatOrdinal(value, conventions);
            case FOUR_DIGIT_NUMBER, PHONE_NUMBER, DAY_OF_WEEK, MONTH -> Optional.empty();
        };
        // ICU uses narrow and non-breaking spaces, which speech engines handle badly.
        return words.map(text -> text.replaceAll("\\h", " ")).orElse(value);
    }

    private static Optional<String> formatDuration(String value, LocaleConventions conventions) {
        Matcher parts = DURATION.matcher(value);
        if (!parts.matches()) {
            return Optional.empty();
        }
        Measure[] measures = IntStream.range(0, UNITS.size())
                .filter(i -> parts.group(i + 1) != null)
                .mapToObj(i -> new Measure(new BigDecimal(parts.group(i + 1)), UNITS.get(i)))
                .toArray(Measure[]::new);
        return Optional.of(MeasureFormat.getInstance(conventions.icu(), MeasureFormat.FormatWidth.WIDE)
                .formatMeasures(measures));
    }

    /** A whole number is not formatted, because it may be a year or a code. */
    private static Optional<String> formatDecimal(String value, LocaleConventions conventions) {
        if (!DECIMAL.matcher(value).matches()) {
            return Optional.empty();
        }
        NumberFormat format = NumberFormat.getInstance(conventions.icu());
        format.setGroupingUsed(false);
        format.setMaximumFractionDigits(value.length());
        return Optional.of(format.format(new BigDecimal(value)));
    }

    private static Optional<String> formatOrdinal(String value, LocaleConventions conventions) {
        return ORDINAL.matcher(value).matches()
                ? Optional.of(new RuleBasedNumberFormat(conventions.icu(), RuleBasedNumberFormat.ORDINAL)
                        .format(Long.parseLong(value)))
                : Optional.empty();
    }
}
