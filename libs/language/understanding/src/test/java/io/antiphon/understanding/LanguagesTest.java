package io.antiphon.understanding;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.conversation.Intent;
import io.antiphon.locales.LanguageFolder;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguagesTest {

    private static final String STANDARD =
            "intent AMAZON.YesIntent\nintent AMAZON.NoIntent\nintent AMAZON.HelpIntent\nintent AMAZON.RepeatIntent\n";

    private static final Map<String, String> MODELS = Map.of(
            "de-DE",
                    model(
                            "ich möchte {count} {drink}",
                            "bestelle einen {size} {drink}",
                            "wann habt ihr {day} geöffnet",
                            "Grüntee",
                            "groß"),
            "es-ES",
                    model(
                            "quiero {count} {drink}",
                            "pide un {drink} {size}",
                            "a qué hora abren {day}",
                            "té verde",
                            "grande"),
            "fr-FR",
                    model(
                            "je voudrais {count} {drink}",
                            "commande un {size} {drink}",
                            "à quelle heure ouvrez-vous {day}",
                            "thé vert",
                            "grand"),
            "it-IT",
                    model(
                            "vorrei {count} {drink}",
                            "ordina un {drink} {size}",
                            "a che ora aprite {day}",
                            "caffè",
                            "grande"),
            "pt-BR",
                    model(
                            "eu quero {count} {drink}",
                            "peça um {drink} {size}",
                            "a que horas vocês abrem {day}",
                            "chá",
                            "grande"),
            "ja-JP", model("{drink} を {count} 杯注文して", "{size} の {drink} が欲しい", "{day} の営業時間を教えて", "緑茶", "ラージ"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            de-DE | Ich moechte zwölf Gruentee, bitte     | Order count=12 drink=Grüntee
            de-DE | einen großen Grüntee bestellen        | Order drink=Grüntee size=groß
            de-DE | ist morgen geöffnet?                  | Hours day=2026-06-11
            de-DE | äh, ja bitte                          | Yes
            de-DE | öffne corner café                     | Launch
            de-DE | der Hund frisst Kuchen                | Fallback
            es-ES | quiero dos te verde por favor         | Order count=2 drink=té verde
            es-ES | ¿abren mañana?                        | Hours day=2026-06-11
            es-ES | ayudame                               | Help
            es-ES | no, gracias                           | No
            fr-FR | euh je voudrais vingt et un the vert  | Order count=21 drink=thé vert
            fr-FR | demande à corner café de répéter      | Repeat
            fr-FR | arrete                                | Stop
            it-IT | vorrei tre caffe per favore           | Order count=3 drink=caffè
            it-IT | lascia stare                          | Cancel
            pt-BR | quero um cha grande                   | Order drink=chá size=grande
            pt-BR | nao, obrigado                         | No
            ja-JP | 緑茶を2杯注文して                      | Order count=2 drink=緑茶
            ja-JP | えっと、ラージの緑茶が欲しいです。       | Order drink=緑茶 size=ラージ
            ja-JP | ラージのほうじ茶が欲しい                | Order drink=ほうじ茶 size=ラージ
            ja-JP | 明日の営業時間は？                      | Hours day=2026-06-11
            ja-JP | はい、お願いします                      | Yes
            ja-JP | corner caféを開いて                    | Launch
            ja-JP | 猫と公園で遊ぶ                          | Fallback
            """)
    void otherLanguagesAreUnderstoodByTheirWording(String locale, String text, String expected) {
        assertThat(Models.describe(Models.trained(locale, MODELS.get(locale)).understand(text, Models.NOW)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            de-DE | ja, das passt            | CONFIRMED
            de-DE | nein, lieber groß        | DENIED size=groß
            de-DE | ich weiß nicht           | unclear
            es-ES | sí, está perfecto        | CONFIRMED
            es-ES | no, que sea grande       | DENIED size=grande
            es-ES | no sé                    | unclear
            fr-FR | oui c'est bien ça        | CONFIRMED
            fr-FR | ce n'est pas ça          | DENIED
            it-IT | no, meglio grande        | DENIED size=grande
            it-IT | non lo so                | unclear
            pt-BR | sim, por favor           | CONFIRMED
            pt-BR | não sei                  | unclear
            ja-JP | はい                      | CONFIRMED
            ja-JP | いいえ、ラージにして       | DENIED size=ラージ
            """)
    void confirmationsAreReadInEachLanguage(String locale, String text, String expected) {
        InterpretedAnswer answer = Models.trained(locale, MODELS.get(locale))
                .understandAnswer(DialogQuestion.toConfirm(Intent.of("Order")), text, Models.NOW);

        assertThat(AnswerRecognizerTest.describe(answer)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"de", "es", "fr", "it", "pt"})
    void everyStandardIntentThatEnglishHasIsReachable(String code) {
        Set<String> english =
                LanguageFolder.ENGLISH.properties("standard-intents.properties").keySet();
        LanguageWordLists language = LanguageWordLists.of(Locale.of(code));
        var all = new StandardIntentMatcher(new TreeSet<>(english), language);

        assertThat(english)
                .allSatisfy(intent -> assertThat(language.phrasesOf(intent))
                        .as(intent)
                        .anyMatch(phrase -> all.find(phrase).equals(Optional.of(intent))));
    }

    private static String model(String counted, String sized, String hours, String drink, String size) {
        return STANDARD + """
                intent Order count:AMAZON.NUMBER drink:Drink size:Size
                  %s
                  %s
                intent Hours day:AMAZON.DATE
                  %s
                type Drink
                  %s
                type Size
                  %s
                """.formatted(counted, sized, hours, drink, size);
    }
}
