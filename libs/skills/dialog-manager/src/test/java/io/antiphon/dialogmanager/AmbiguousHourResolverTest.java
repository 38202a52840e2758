package io.antiphon.dialogmanager;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Slot;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.skillpackage.SkillPackageReader;
import io.antiphon.skillpackage.files.PackageLimits;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.understanding.UnderstandingResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The slot accepts times from 11:00 to 23:00, except for 22:00. */
class AmbiguousHourResolverTest {

    private static InteractionModel model;

    @BeforeAll
    static void readModel(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("en-US.json"), """
                {"interactionModel": {
                  "languageModel": {"intents": [{"name": "I", "samples": ["{s}"], "slots": [{"name": "s", "type": "AMAZON.TIME"}]}]},
                  "dialog": {"intents": [{"name": "I", "slots": [{"name": "s", "type": "AMAZON.TIME", "validations": [
                    {"type": "isInDuration", "prompt": "p", "start": "11:00", "end": "23:00"},
                    {"type": "isNotInSet", "prompt": "p", "values": ["22:00"]}]}]}]},
                  "prompts": [{"id": "p", "variations": [{"type": "PlainText", "value": "No."}]}]}}
                """);
        model = SkillPackageReader.read(SkillFiles.fromPath(file, PackageLimits.DEFAULTS))
                .skill()
                .models()
                .get(Locale.US);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en-US | 7                             | 07:00 | 19:00
            en-US | I am coming at half past six  | 06:30 | 18:30
            en-US | for 7 at 7:15                 | 07:15 | 19:15
            en-US | good morning, at one o'clock  | 01:00 | 13:00
            en-US | 11                            | 11:00 | 11:00
            en-US | 10                            | 10:00 | 10:00
            en-US | at 7 am                       | 07:00 | 07:00
            en-US | for 7 at 7am                  | 07:00 | 07:00
            en-US | seven in the morning          | 07:00 | 07:00
            en-US | in the morning we come at 7   | 07:00 | 07:00
            en-US | at 2 at night                 | 02:00 | 02:00
            en-US | 07:30                         | 07:30 | 07:30
            en-US | in twelve hours               | 02:20 | 02:20
            de-DE | am Freitag um 7               | 07:00 | 19:00
            de-DE | morgen um halb acht           | 07:30 | 19:30
            de-DE | um 7 Uhr morgens              | 07:00 | 07:00
            de-DE | um 7 Uhr früh                 | 07:00 | 07:00
            fr-FR | à sept heures                 | 07:00 | 19:00
            fr-FR | à sept heures du matin        | 07:00 | 07:00
            es-ES | a las siete                   | 07:00 | 19:00
            es-ES | mañana a las siete            | 07:00 | 19:00
            es-ES | a las siete de la mañana      | 07:00 | 07:00
            it-IT | alle sette                    | 07:00 | 19:00
            it-IT | alle sette di mattina         | 07:00 | 07:00
            pt-BR | às sete                       | 07:00 | 19:00
            pt-BR | às sete da manhã              | 07:00 | 07:00
            ja-JP | 7時                           | 07:00 | 19:00
            ja-JP | 明日の7時半に                 | 07:30 | 19:30
            ja-JP | 午前7時                       | 07:00 | 07:00
            ja-JP | 朝7時                         | 07:00 | 07:00
            """)
    void onlyABareHourMovesToTheTimeThatIsValid(String locale, String words, String parsed, String expected) {
        UnderstandingResult result = new AmbiguousHourResolver(model, Locale.forLanguageTag(locale))
                .resolve(new UnderstandingResult(Intent.of("I", Slot.of("s", parsed)), 1), words, Chat.START);

        assertThat(((Intent) result.input()).value("s")).contains(expected);
    }
}
