package io.antiphon.builtintypes;

import static org.assertj.core.api.SoftAssertions.assertSoftly;

import com.ibm.icu.text.RuleBasedNumberFormat;
import java.util.Locale;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpeltNumbersTest {

    @ParameterizedTest
    @ValueSource(strings = {"en-US", "en-GB", "de-DE", "es-ES", "fr-FR", "fr-CH", "it-IT", "pt-BR", "pt-PT", "ja-JP"})
    void cardinalsThatIcuSpellsAreReadBack(String locale) {
        Random random = new Random(7);
        LongStream large = LongStream.generate(() -> random.nextLong((long) Math.pow(10, random.nextInt(3, 12))));
        LongStream numbers = LongStream.concat(LongStream.rangeClosed(0, 200), large.limit(400));

        assertReadBack(locale, BuiltInType.NUMBER, "%spellout-numbering", numbers);
    }

    @ParameterizedTest
    @CsvSource({
        "en-US, %spellout-ordinal, 1000",
        "en-GB, %spellout-ordinal-verbose, 1000",
        "de-DE, %spellout-ordinal, 1000",
        "de-DE, %spellout-ordinal-n, 100",
        "es-ES, %spellout-ordinal-feminine, 999",
        "fr-FR, %spellout-ordinal-masculine, 1000",
        "it-IT, %spellout-ordinal-masculine, 100",
        "pt-BR, %spellout-ordinal-masculine, 1000"
    })
    void ordinalsThatIcuSpellsAreReadBack(String locale, String ruleSet, int last) {
        assertReadBack(locale, BuiltInType.ORDINAL, ruleSet, LongStream.rangeClosed(1, last));
    }

    private static void assertReadBack(String locale, BuiltInType type, String ruleSet, LongStream numbers) {
        var spelling = new RuleBasedNumberFormat(Locale.forLanguageTag(locale), RuleBasedNumberFormat.SPELLOUT);
        assertSoftly(softly -> numbers.forEach(number -> {
            Probe probe = new Probe(locale, type, spelling.format(number, ruleSet));
            softly.assertThat(probe.answer().replace(" (doubtful)", ""))
                    .as("%s", probe)
                    .isEqualTo(String.valueOf(number));
        }));
    }
}
