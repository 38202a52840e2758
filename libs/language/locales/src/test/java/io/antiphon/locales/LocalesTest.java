package io.antiphon.locales;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocalesTest {

    @ParameterizedTest
    @CsvSource({"en_us, en-US", "en-UK, en-GB", "EN, en", "uk, uk", "es-419, es-419", "zh-hant-tw, zh-Hant-TW"})
    void tagsAreReadAsPeopleWriteThem(String written, String tag) {
        assertThat(Locales.parse(written)).contains(Locale.forLanguageTag(tag));
    }

    @ParameterizedTest
    @ValueSource(strings = {"string", "", "app", "xx-US", "en-ZZ", "en-", "en-USA", "../en"})
    void nonsenseIsNoLocale(String written) {
        assertThat(Locales.parse(written)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "en en-GB en-US, en-GB, en-GB",
        "en en-GB en-US, en-AU, en",
        "en-AU en-GB en-US, en-IN, en-US",
        "fr-CA fr-FR, fr, fr-FR",
        "en-IN en-GB, en-US, en-GB",
        "en-US, de-DE,"
    })
    void closestLocaleKeepsTheLanguage(String offered, String wanted, String expected) {
        var locales =
                Arrays.stream(offered.split(" ")).map(Locale::forLanguageTag).toList();

        assertThat(Locales.closest(locales, Locale.forLanguageTag(wanted))
                        .map(Locale::toLanguageTag)
                        .orElse(null))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"de, de-DE", "en, en-US", "en-GB, en-GB", "ca, ca", "sl, sl", "et, et"})
    void bareLanguageGetsOnlyACountryThatSpeaksIt(String given, String expected) {
        assertThat(Locales.withCountry(Locale.forLanguageTag(given))).isEqualTo(Locale.forLanguageTag(expected));
    }
}
