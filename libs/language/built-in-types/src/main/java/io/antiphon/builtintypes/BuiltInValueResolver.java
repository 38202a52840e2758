package io.antiphon.builtintypes;

import com.ibm.icu.text.DateFormatSymbols;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;

/** Gives readings the value format of their type. */
record BuiltInValueResolver(boolean english, List<String> weekdays, List<String> months) {
    private static final int SHORTEST_PHONE_NUMBER = 3;
    private static final int SHORTEST_SUBSCRIBER_NUMBER = 7;

    static BuiltInValueResolver of(LocaleConventions localeConventions) {
        return new BuiltInValueResolver(
                localeConventions.isEnglish(),
                localeConventions.weekdays(DateFormatSymbols.STANDALONE, DateFormatSymbols.WIDE),
                localeConventions.months(DateFormatSymbols.STANDALONE, DateFormatSymbols.WIDE));
    }

    /** Empty when the words name nothing that exists, such as 30 February. */
    Optional<String> resolve(BuiltInType type, ParsedValue parsedValue, ZonedDateTime now) {
        String digits = parsedValue.digits();
        return switch (type) {
            case NUMBER, ORDINAL ->
                Optional.of(parsedValue
                        .amount(ValueField.VALUE)
                        .stripTrailingZeros()
                        .toPlainString());
            case FOUR_DIGIT_NUMBER -> digits.length() == 4 ? Optional.of(digits) : Optional.empty();
            case PHONE_NUMBER ->
                digits.length() >= SHORTEST_PHONE_NUMBER && digits.length() <= RepetitionPattern.MAX_REPETITIONS
                        ? Optional.of(parsedValue.has(ValueField.INTERNATIONAL) ? "+" + digits : digits)
                        : Optional.empty();
            case DATE ->
                parsedValue.has(ValueField.PRESENT)
                        ? Optional.of(AlexaDateFormat.PRESENT)
                        : new DateResolver(parsedValue, now)
                                .resolve()
                                .map(period -> AlexaDateFormat.format(period, english));
            case TIME -> new TimeResolver(parsedValue, now).resolve();
            case DURATION -> Optional.of(DurationAmount.of(parsedValue).toIsoString());
            case DAY_OF_WEEK -> Optional.of(weekdays.get(parsedValue.get(ValueField.WEEKDAY) - 1));
            case MONTH -> Optional.of(months.get(parsedValue.get(ValueField.MONTH) - 1));
        };
    }

    static boolean isDoubtful(BuiltInType type, ParsedValue parsedValue) {
        return parsedValue.has(ValueField.DOUBTFUL)
                || (type == BuiltInType.PHONE_NUMBER && parsedValue.digits().length() < SHORTEST_SUBSCRIBER_NUMBER);
    }
}
