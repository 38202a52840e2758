package io.antiphon.builtintypes;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DateRangeTest {

    private static final LocalDate TODAY = LocalDate.of(2026, 6, 10);

    @ParameterizedTest
    @CsvSource(textBlock = """
            2017-11-24,  2017-11-24, 2017-11-24
            2017-W48,    2017-11-27, 2017-12-03
            2020-W53,    2020-12-28, 2021-01-03
            2017-W48-WE, 2017-12-02, 2017-12-03
            2024-02,     2024-02-01, 2024-02-29
            2017-11-XX,  2017-11-01, 2017-11-30
            2018,        2018-01-01, 2018-12-31
            2018-XX-XX,  2018-01-01, 2018-12-31
            2018-Q2,     2018-04-01, 2018-06-30
            201X,        2010-01-01, 2019-12-31
            2017-WI,     2017-12-01, 2018-02-28
            PRESENT_REF, 2026-06-10, 2026-06-10
            """)
    void valueCoversItsDays(String value, LocalDate first, LocalDate last) {
        assertThat(DateRange.parse(value, TODAY)).contains(new DateRange(first, last));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "?", "tomorrow", "2017-02-31", "2017-13", "2017-W00", "2017-W53", "2017-Q5"})
    void otherTextIsNoDate(String value) {
        assertThat(DateRange.parse(value, TODAY)).isEmpty();
    }
}
