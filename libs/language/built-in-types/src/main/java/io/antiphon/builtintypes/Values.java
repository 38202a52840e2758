package io.antiphon.builtintypes;

import com.ibm.icu.text.DateFormatSymbols;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;

/** Gives readings the value format of their type. */
record Values(boolean english, List<String> weekdays, List<String> months) {
    private static final int SHORTEST_PHONE_NUMBER = 3;
    private static final int SHORTEST_SUBSCRIBER_NUMBER = 7;

    static Values of(Dialect dialect) {
        return new Values(
                dialect.isEnglish(),
                dialect.weekdays(DateFormatSymbols.STANDALONE, DateFormatSymbols.WIDE),
                dialect.months(DateFormatSymbols.STANDALONE, DateFormatSymbols.WIDE));
    }

    /** Empty when the words name nothing that exists, such as 30 February. */
    Optional<String> value(BuiltInType type, Reading reading, ZonedDateTime now) {
        String digits = reading.digits();
        return switch (type) {
            case NUMBER, ORDINAL ->
                Optional.of(reading.size(Field.VALUE).stripTrailingZeros().toPlainString());
            case FOUR_DIGIT_NUMBER -> digits.length() == 4 ? Optional.of(digits) : Optional.empty();
            case PHONE_NUMBER ->
                digits.length() >= SHORTEST_PHONE_NUMBER && digits.length() <= Repetition.MOST
                        ? Optional.of(reading.has(Field.INTERNATIONAL) ? "+" + digits : digits)
                        : Optional.empty();
            case DATE ->
                reading.has(Field.PRESENT)
                        ? Optional.of(DateValues.PRESENT)
                        : new DateResolver(reading, now).resolve().map(period -> DateValues.format(period, english));
            case TIME -> new TimeResolver(reading, now).resolve();
            case DURATION -> Optional.of(Length.of(reading).value());
            case DAY_OF_WEEK -> Optional.of(weekdays.get(reading.get(Field.WEEKDAY) - 1));
            case MONTH -> Optional.of(months.get(reading.get(Field.MONTH) - 1));
        };
    }

    static boolean isDoubtful(BuiltInType type, Reading reading) {
        return reading.has(Field.DOUBTFUL)
                || (type == BuiltInType.PHONE_NUMBER && reading.digits().length() < SHORTEST_SUBSCRIBER_NUMBER);
    }
}
