package io.antiphon.export;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SampleUtterance;
import io.antiphon.skillpackage.PackageReadResult;
import io.antiphon.skillpackage.SkillPackage;
import io.antiphon.skillpackage.SkillPackageReader;
import io.antiphon.skillpackage.files.PackageLimits;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.testing.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ExportTest {
    private static final String MODEL = """
            {"interactionModel": {
              "languageModel": {"invocationName": "tea room",
                "intents": [
                  {"name": "AMAZON.StopIntent"},
                  {"name": "Note", "samples": ["{text}", "note {text}"], "slots": [{"name": "text", "type": "AMAZON.Book"}]},
                  {"name": "Order", "samples": ["{tea} for {day}", "some {tea}"], "slots": [
                    {"name": "tea", "type": "Tea.Kind", "multipleValues": {"enabled": true}, "samples": ["just {tea}"]},
                    {"name": "day", "type": "AMAZON.DATE"}]}],
                "types": [{"name": "Tea.Kind", "values": [{"id": "G", "name": {"value": "green", "synonyms": ["sencha"]}}, {"name": {"value": "black"}}]}]},
              "dialog": {"delegationStrategy": "ALWAYS", "intents": [{"name": "Order", "slots": [
                {"name": "day", "type": "AMAZON.DATE", "elicitationRequired": true, "prompts": {"elicitation": "when"}, "validations": [
                  {"type": "isInDuration", "prompt": "when", "start": "-P1DT2H", "end": "2040-01-01"},
                  {"type": "isNotInSet", "prompt": "when", "values": ["2030-12-25"]}]}]}]},
              "prompts": [{"id": "when", "variations": [{"type": "SSML", "value": "<speak>When?</speak>"}]}]}}""";

    @TempDir
    private Path folder;

    @Test
    void alexaPackageReadsBackAsTheSameSkill() throws IOException {
        assertReadsBack(written("en", "de-DE"));
    }

    @Test
    void alexaPackageOfEveryPublicSkillReadsBackAsTheSameSkill() throws IOException {
        int read = 0;
        for (Path skill : Corpus.packages()) {
            SkillFiles files = SkillFiles.fromPath(skill, PackageLimits.DEFAULTS);
            if (SkillPackageReader.read(files).usable()) {
                assertReadsBack(files);
                assertThat(DialogflowAgentExporter.export(
                                        SkillPackageReader.read(files).skill(), null)
                                .files())
                        .containsKey("agent.json");
                read++;
            }
        }
        assertThat(read).isGreaterThan(10);
    }

    @Test
    void agentHasPhrasesAndEntitiesForEachLanguage() throws IOException {
        ExportResult agent = DialogflowAgentExporter.export(
                SkillPackageReader.read(written("de-DE", "en-GB", "en-US")).skill(), "https://example.com/hook");

        assertThat(json(agent, "agent.json").toString())
                .contains("\"language\":\"en\"", "\"supportedLanguages\":[\"de\"]", "https://example.com/hook");
        assertThat(agent.notes()).anyMatch(note -> note.contains("en-GB is left out"));
        assertThat(agent.files())
                .containsKeys("intents/Order_usersays_de.json", "intents/Default Fallback Intent.json")
                .doesNotContainKey("intents/AMAZON.StopIntent.json");
        assertThat(json(agent, "intents/Order.json").findValuesAsString("dataType"))
                .containsExactly("@Tea_Kind", "@sys.date");
        assertThat(phrases(agent, "Order")).containsExactly("green for 2030-06-01", "some black");
        assertThat(phrases(agent, "Note")).containsExactly("note something");
        assertThat(json(agent, "entities/Tea_Kind_entries_en.json")
                        .at("/0/synonyms")
                        .toString())
                .isEqualTo("[\"green\",\"sencha\"]");
    }

    private void assertReadsBack(SkillFiles files) throws IOException {
        SkillPackage skill = SkillPackageReader.read(files).skill();
        Path out = Files.createTempDirectory(folder, "out");
        for (Map.Entry<String, byte[]> file : AlexaPackageExporter.export(files, skill, "https://example.com/hook")
                .files()
                .entrySet()) {
            Files.createDirectories(out.resolve(file.getKey()).getParent());
            Files.write(out.resolve(file.getKey()), file.getValue());
        }

        PackageReadResult back = SkillPackageReader.read(SkillFiles.fromPath(out, PackageLimits.DEFAULTS));

        assertThat(back.errors()).isEmpty();
        assertThat(back.skill().manifest().permissions())
                .isEqualTo(skill.manifest().permissions());
        assertThat(out.resolve("skill-package/skill.json")).content().contains("https://example.com/hook");
        skill.models().forEach((locale, model) -> {
            InteractionModel again =
                    back.skill().models().get(back.skill().closestLocale(locale).orElseThrow());
            assertThat(again.types()).isEqualTo(model.types());
            assertThat(again.dialog().intents()).isEqualTo(model.dialog().intents());
            assertThat(outline(again)).containsAll(outline(model)).contains("AMAZON.CancelIntent");
        });
    }

    private static List<String> outline(InteractionModel model) {
        return model.intents().stream()
                .flatMap(intent -> Stream.of(
                                Stream.of(intent.name()),
                                intent.samples().stream().map(sample -> intent.name() + sample.text()),
                                intent.slots().stream()
                                        .map(slot -> intent.name()
                                                + slot.name()
                                                + slot.type()
                                                + slot.multipleValues()
                                                + slot.samples().stream()
                                                        .map(SampleUtterance::text)
                                                        .distinct()
                                                        .toList()))
                        .flatMap(each -> each))
                .toList();
    }

    private SkillFiles written(String... locales) throws IOException {
        Path models = Files.createDirectories(folder.resolve("skill/models"));
        for (String locale : locales) {
            Files.writeString(models.resolve(locale + ".json"), MODEL);
        }
        return SkillFiles.fromPath(folder.resolve("skill"), PackageLimits.DEFAULTS);
    }

    private static List<String> phrases(ExportResult agent, String intent) {
        return json(agent, "intents/" + intent + "_usersays_en.json")
                .valueStream()
                .map(phrase -> String.join("", phrase.findValuesAsString("text")))
                .toList();
    }

    private static JsonNode json(ExportResult exportResult, String path) {
        return JsonMapper.shared().readTree(exportResult.files().get(path));
    }
}
