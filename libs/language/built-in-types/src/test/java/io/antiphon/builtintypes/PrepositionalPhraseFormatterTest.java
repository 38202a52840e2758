package io.antiphon.builtintypes;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrepositionalPhraseFormatterTest {

    private static final LocalDate TODAY = LocalDate.of(2026, 6, 10);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            en-US | "For two at "       | TIME | EV          | For two in the evening
            en-US | "At "               | TIME | NI          | At night
            en-US | "Lunch at <p> "     | TIME | AF          | Lunch <p> in the afternoon
            en-US | "Go on "            | DATE | 2026-11     | Go in November
            en-US | "Go on "            | DATE | 2026-W25    | Go in the week of June 15
            en-US | "Go on "            | DATE | PRESENT_REF | Go now
            de-DE | "Morgen um "        | TIME | EV          | Morgen abends
            de-DE | "Am "               | DATE | 2026-W24-WE | Am Wochenende vom 13. Juni
            fr-FR | "Demain à "         | TIME | AF          | Demain l'après-midi
            fr-FR | "Partir le "        | DATE | 2027-SP     | Partir au printemps 2027
            es-ES | "¿Mañana a las "    | TIME | NI          | ¿Mañana por la noche
            it-IT | "Domani alle ore "  | TIME | EV          | Domani di sera
            pt-BR | "Amanhã às "        | TIME | MO          | Amanhã de manhã
            en-US | "For two at "       | TIME | 19:00       | unchanged
            en-US | "Go on "            | DATE | 2026-11-24  | unchanged
            en-US | "Is that "          | TIME | EV          | unchanged
            ja-JP | "明日の"             | TIME | EV          | unchanged
            """)
    void prepositionIsFittedToTheValue(String locale, String before, BuiltInType type, String value, String text) {
        assertThat(PrepositionalPhraseFormatter.format(before, type, value, Locale.forLanguageTag(locale), TODAY)
                        .map(replacement -> replacement.before() + replacement.phrase())
                        .orElse("unchanged"))
                .isEqualTo(text);
    }
}
