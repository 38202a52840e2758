package io.antiphon.builtintypes;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuiltInValueFormatterTest {

    private static final LocalDate TODAY = LocalDate.of(2026, 6, 10);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en-US | DATE     | 2026-11-24  | November 24
            en-GB | DATE     | 2027-11-24  | 24 November 2027
            en-US | DATE     | 2026-W25    | the week of June 15
            en-US | DATE     | 2026-W24-WE | the weekend of June 13
            en-US | DATE     | 2027-03     | March 2027
            en-US | DATE     | 2027-Q2     | 2nd quarter 2027
            en-US | DATE     | 2026-WI     | winter 2026
            en-US | DATE     | 199X        | the 1990s
            en-US | DATE     | PRESENT_REF | now
            de-DE | DATE     | 2026-11-XX  | November
            fr-FR | DATE     | 2026-W25    | la semaine du 15 juin
            nl-NL | DATE     | 2026-W25    | 15 juni – 21 juni
            ja-JP | DATE     | 2027-XX-XX  | 2027年
            en-US | TIME     | 17:05       | 5:05 PM
            de-DE | TIME     | 17:05       | 17:05
            en-US | TIME     | EV          | the evening
            de-DE | TIME     | EV          | abends
            en-US | DURATION | PT1H30M     | 1 hour, 30 minutes
            es-ES | DURATION | P2D         | 2 días
            de-DE | NUMBER   | 2.5         | 2,5
            en-US | NUMBER   | 1984        | 1984
            en-US | ORDINAL  | 22          | 22nd
            """)
    void valueIsWordedInItsLocale(String locale, BuiltInType type, String value, String words) {
        assertThat(BuiltInValueFormatter.format(type, value, Locale.forLanguageTag(locale), TODAY))
                .isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource({"DATE, 2026-02-31", "DATE, ?", "TIME, 25:00", "DURATION, PT", "ORDINAL, x", "FOUR_DIGIT_NUMBER, 0042"})
    void valueWithNoWordingIsLeftAlone(BuiltInType type, String value) {
        assertThat(BuiltInValueFormatter.format(type, value, Locale.US, TODAY)).isEqualTo(value);
    }
}
