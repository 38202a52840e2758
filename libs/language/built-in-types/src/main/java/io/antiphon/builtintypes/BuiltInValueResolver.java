package io.antiphon.builtintypes;

import com.ibm.icu.text.DateFormatSymbols;
import io.antiphon.builtintypes.grammar.LocaleConventions;
import io.antiphon.builtintypes.grammar.ParsedValue;
import io.antiphon.builtintypes.grammar.RepetitionPattern;
import io.antiphon.builtintypes.grammar.ValueField;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;

/** Converts the {@link ParsedValue} of a grammar match to a value in Alexa's format for its slot type. */
record BuiltInValueResolver(boolean english, List<String> weekdays, List<String> months) {
    private static final int SHORTEST_PHONE_NUMBER = 3;
    private static final int SHORTEST_SUBSCRIBER_NUMBER = 7;

    static BuiltInValueResolver of(LocaleConventions conventions) {
        return new BuiltInValueResolver(
                conventions.isEnglish(),
                conventions.weekdays(DateFormatSymbols.STANDALONE, DateFormatSymbols.WIDE),
                conventions.months(DateFormatSymbols.STANDALONE, DateFormatSymbols.WIDE));
    }

    /** Returns empty if the words name something that does not exist, such as 30 February. */
    Optional<String> resolve(BuiltInType type, ParsedValue parsed, ZonedDateTime now) {
        String digits = parsed.digits();
        return switch (type) {
            case NUMBER, ORDINAL ->
                Optional.of(number(parsed).stripTrailingZeros().toPlainString());
            case FOUR_DIGIT_NUMBER -> digits.length() == 4 ? Optional.of(digits) : Optional.empty();
            case PHONE_NUMBER ->
                digits.length() >= SHORTEST_PHONE_NUMBER && digits.length() <= RepetitionPattern.MAX_REPETITIONS
                        ? Optional.of(parsed.has(ValueField.INTERNATIONAL) ? "+" + digits : digits)
                        : Optional.empty();
            case DATE ->
                parsed.has(ValueField.PRESENT)
                        ? Optional.of(AlexaDateFormat.PRESENT)
                        : new DateResolver(parsed, now)
                                .resolve()
                                .map(period -> AlexaDateFormat.format(period, english));
            case TIME -> new TimeResolver(parsed, now).resolve();
            case DURATION -> Optional.of(DurationAmount.of(parsed).toIsoString());
            case DAY_OF_WEEK -> Optional.of(weekdays.get(parsed.get(ValueField.WEEKDAY) - 1));
            case MONTH -> Optional.of(months.get(parsed.get(ValueField.MONTH) - 1));
        };
    }

    private static BigDecimal number(ParsedValue parsed) {
        BigDecimal number = parsed.amount(ValueField.VALUE);
        return parsed.has(ValueField.ROUNDED) ? number.setScale(3, RoundingMode.HALF_UP) : number;
    }

    static boolean isDoubtful(BuiltInType type, ParsedValue parsed) {
        return parsed.has(ValueField.DOUBTFUL)
                || (type == BuiltInType.PHONE_NUMBER && parsed.digits().length() < SHORTEST_SUBSCRIBER_NUMBER);
    }
}
