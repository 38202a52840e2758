package io.antiphon.dialogmanager;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.conversation.SlotValue;
import io.antiphon.interactionmodel.DialogPrompt;
import io.antiphon.interactionmodel.SlotValidation;
import io.antiphon.skillpackage.PackageReadResult;
import io.antiphon.skillpackage.SkillPackageReader;
import io.antiphon.skillpackage.files.PackageLimits;
import io.antiphon.skillpackage.files.SkillFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlotValueValidatorTest {

    /** It is 14:20 on 10 June 2026. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NUMBER   | isGreaterThan          | "value": "9"                       | 10 9.5           | 9 -10 ?
            NUMBER   | isGreaterThanOrEqualTo | "value": "9"                       | 9 10             | 8
            NUMBER   | isLessThan             | "value": "10"                      | 9 -1             | 10 100
            NUMBER   | isLessThanOrEqualTo    | "value": "10"                      | 10               | 11
            NUMBER   | isInSet                | "values": ["2", "4"]               | 2 4              | 3
            City     | isNotInSet             | "values": ["Paris"]                | Lyon             | paris
            DATE     | isGreaterThan          | "value": "2026-06-30"              | 2026-07-01 2027  | 2026-06-30 2026-06 PRESENT_REF
            TIME     | isLessThan             | "value": "12:00"                   | 09:30 MO         | 12:00 EV
            DURATION | isLessThanOrEqualTo    | "value": "PT1H30M"                 | PT90M PT5S       | PT2H P1D P1M
            DATE     | isInDuration           | "start": "P1D", "end": "P7D"       | 2026-06-11 2026-06-17 2026-W25 | 2026-06-10 2026-06-18 soon
            DATE     | isInDuration           | "end": "P1M"                       | 2026-06-10       | 2026-06-09 2026-07-11
            DATE     | isInDuration           | "start": "P1D"                     | 2040-01-01       | 2026-06-10
            DATE     | isInDuration           | "start": "-P1Y"                    | 2025-12-24       | 2026-06-11
            DATE     | isNotInDuration        | "start": "2026-12-24", "end": "2026-12-26" | 2026-12-27 | 2026-12-25 soon
            TIME     | isInDuration           | "start": "PT30M", "end": "PT12H"   | 14:50 02:20 EV   | 14:49 02:21
            TIME     | isInDuration           | "start": "22:00", "end": "02:00"   | 23:00 01:00      | 12:00
            TIME     | isNotInDuration        | "start": "-PT1H", "end": "PT1H"    | 13:19            | 13:20 15:20
            """)
    void ruleSortsValues(String type, String rule, String fields, String passing, String failing, @TempDir Path folder)
            throws IOException {
        Path file = Files.writeString(folder.resolve("en-US.json"), """
                {"interactionModel": {
                  "languageModel": {"intents": [{"name": "I", "samples": ["{s}"], "slots": [{"name": "s", "type": "AMAZON.%1$s"}]}]},
                  "dialog": {"intents": [{"name": "I", "slots": [
                    {"name": "s", "type": "AMAZON.%1$s", "validations": [{"type": "%2$s", "prompt": "p", %3$s}]}]}]},
                  "prompts": [{"id": "p", "variations": [{"type": "PlainText", "value": "No."}]}]}}
                """.formatted(type, rule, fields));
        PackageReadResult packageReadResult =
                SkillPackageReader.read(SkillFiles.fromPath(file, PackageLimits.DEFAULTS));
        SlotValidation validation = packageReadResult
                .skill()
                .models()
                .get(Locale.US)
                .dialog()
                .intents()
                .get("I")
                .slots()
                .getFirst()
                .validations()
                .getFirst();
        var slotValueValidator = new SlotValueValidator(
                BuiltInType.fromSlotType("AMAZON." + type).orElse(null), Chat.START);
        Predicate<String> passes = value -> slotValueValidator.passes(validation, new SlotValue(value, List.of()));

        assertThat(packageReadResult.errors()).isEmpty();
        assertThat(passing.split(" ", -1)).allMatch(passes);
        assertThat(failing.split(" ", -1)).noneMatch(passes);
    }

    @Test
    void synonymIsInASetByItsName() {
        var big = new SlotValue(
                "big", List.of(new SlotValue.Resolution("Size", false, List.of(new SlotValue.Match("large", null)))));

        assertThat(new SlotValueValidator(null, Chat.START)
                        .passes(new SlotValidation.InSet(List.of("Large"), DialogPrompt.NONE), big))
                .isTrue();
    }
}
