package io.antiphon.skillpackage.layout;

import static io.antiphon.skillpackage.TestPackages.assertFindings;
import static io.antiphon.skillpackage.TestPackages.model;
import static io.antiphon.skillpackage.TestPackages.read;
import static io.antiphon.skillpackage.TestPackages.samples;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.interactionmodel.SlotType;
import io.antiphon.skillpackage.PackageReadResult;
import io.antiphon.skillpackage.SkillPackageReader;
import io.antiphon.skillpackage.TestPackages;
import io.antiphon.skillpackage.files.PackageLimits;
import io.antiphon.skillpackage.files.SkillFiles;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LegacyModelFilesTest {
    private static final String SCHEMA = """
            {"intents": [
              {"intent": "Sail", "slots": [{"name": "port", "type": "LIST_OF_PORTS"}, {"name": "day", "type": "DATE"}]},
              {"intent": "AMAZON.StopIntent"}
            ]}""";
    private static final String SAMPLES = "Sail sail to {port}\n\n# Days\nSail\tleave {tomorrow|day}\n";

    @ParameterizedTest
    @CsvSource({
        "speechAssets/IntentSchema.json, speechAssets/SampleUtterances.txt, speechAssets/customSlotTypes/LIST_OF_PORTS",
        "speech_assets/intent_schema.json, speech_assets/utterances.txt, speech_assets/ports.txt",
        "skill/intents.txt, skill/SampleUtterances, skill/LIST_OF_PORTS.txt",
        "models/schema.json, models/sample_utterances_en_US.txt, models/slots/LIST_OF_PORTS_en_US"
    })
    void filesAreFoundUnderTheNamesThatAuthorsGaveThem(String schema, String samples, String values) {
        InteractionModel model = model(read(
                Map.of(schema, SCHEMA, samples, SAMPLES, values, "Dover\nOslo\n", "i18n/en-US.json", "{\"hi\": 1}")));

        assertThat(samples(model, "Sail")).containsExactly("sail to {port}", "leave {day}");
        assertThat(ports(model)).containsExactly("Dover", "Oslo");
        assertThat(model.intents().getFirst().slots())
                .map(SlotDefinition::type)
                .containsExactly("LIST_OF_PORTS", "AMAZON.DATE");
    }

    @Test
    void localesMayShareASchema() {
        PackageReadResult result = read(Map.of(
                "speechAssets/IntentSchema.json", SCHEMA,
                "speechAssets/SampleUtterances_en_US.txt", SAMPLES,
                "speechAssets/SampleUtterances_de.txt", "Sail fahre nach {port}",
                "speechAssets/LIST_OF_PORTS", "Dover",
                "speechAssets/LIST_OF_PORTS_de_DE", "Kiel"));

        InteractionModel german = result.skill().models().get(Locale.GERMANY);
        assertThat(result.findings()).isEmpty();
        assertThat(samples(german, "Sail")).containsExactly("fahre nach {port}");
        assertThat(List.of(ports(model(result)), ports(german))).containsExactly(List.of("Dover"), List.of("Kiel"));
    }

    @Test
    void oneFileMayListSeveralTypes() {
        PackageReadResult result = read(Map.of(
                "speechAssets/IntentSchema.json", SCHEMA,
                "speechAssets/SampleUtterances.txt", SAMPLES,
                "speechAssets/custom_types.txt", "# DECKS\nupper\n\n# LIST_OF_PORTS\nDover\n\nOslo\n# MEALS\nsoup"));

        assertThat(ports(model(result))).containsExactly("Dover", "Oslo");
    }

    @Test
    void textAsWindowsSavesItReadsTheSame() {
        byte[] zip = TestPackages.zipOfBytes(Map.of(
                "speechAssets/IntentSchema.json", SCHEMA.getBytes(UTF_8),
                "speechAssets/SampleUtterances.txt",
                        SAMPLES.replace("\n", "\r\n").getBytes(UTF_16),
                "speechAssets/LIST_OF_PORTS", "\uFEFFDover \r\nOslo".getBytes(UTF_8)));

        InteractionModel model = model(SkillPackageReader.read(SkillFiles.fromZip(zip, PackageLimits.DEFAULTS)));

        assertThat(samples(model, "Sail")).containsExactly("sail to {port}", "leave {day}");
        assertThat(ports(model)).containsExactly("Dover", "Oslo");
    }

    @Test
    void findingsNameTheFilesThatTheAuthorWrote() {
        assertFindings(
                read(Map.of(
                        "speechAssets/en-US/IntentSchema.json",
                        SCHEMA,
                        "speechAssets/en-US/SampleUtterances.txt",
                        "Sail sail to {harbour}\nFly fly away")),
                "2 warning No file lists the values of the slot type \"LIST_OF_PORTS\"",
                "1 error names the slot \"harbour\"",
                "2 warning has no intent \"Fly\"");
    }

    @Test
    void modelInThePresentFormatWinsWhateverItIsCalled() {
        PackageReadResult result = read(Map.of(
                "speechAssets/IntentSchema.json",
                SCHEMA,
                "speechAssets/builder.json",
                TestPackages.MODEL,
                "data/ports.json",
                "{\"ports\": []}"));

        assertThat(model(result).intents()).map(IntentDefinition::name).containsExactly("NextFerry");
    }

    private static List<String> ports(InteractionModel model) {
        return model.types().get("LIST_OF_PORTS").values().stream()
                .map(SlotType.Value::name)
                .toList();
    }
}
