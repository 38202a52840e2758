package io.antiphon.skillpackage.layout;

import static io.antiphon.skillpackage.TestPackages.MANIFEST;
import static io.antiphon.skillpackage.TestPackages.MODEL;
import static io.antiphon.skillpackage.TestPackages.assertFindings;
import static io.antiphon.skillpackage.TestPackages.model;
import static io.antiphon.skillpackage.TestPackages.read;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.skillpackage.PackageReadResult;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackageLayoutTest {

    @ParameterizedTest
    @CsvSource(textBlock = """
            skill-package/skill.json,         skill-package/interactionModels/custom/en-US.json
            skill.json,                       interactionModels/custom/en-US.json
            skill.json,                       models/en-US.json
            skill.json,                       en-US.json
            Skill.json,                       Models/en-US.JSON
            ferry-main/skill/skill.json,      ferry-main/skill/models/en-US.json
            ferry/skill-package/skill.json,   ferry/skill-package/interactionModels/custom/en-US.json
            skill-package/skill.json,         models/en-US.json
            ferry\\skill.json,                ferry\\models\\en-US.json
            """)
    void everyLayoutGivesTheSameSkill(String manifest, String model) {
        PackageReadResult result = read(Map.of(manifest, MANIFEST, model, MODEL, "config/settings.json", "not JSON"));

        assertFindings(result);
        assertThat(result.skill().manifest().names()).isEqualTo(Map.of(Locale.US, "Ferry Desk"));
        assertThat(model(result).intents().getFirst().samples().getFirst().file())
                .isEqualTo(model.replace('\\', '/'));
    }

    @Test
    void askResourcesChoosesAmongPackages() {
        PackageReadResult result = read(Map.of(
                "ask-resources.json", """
                {"profiles": {"work": {"skillMetadata": {"src": "./voice/live/"}}}}""",
                "voice/draft/models/de-DE.json", MODEL,
                "voice/live/interactionModels/custom/en-US.json", MODEL));

        assertThat(result.skill().locales()).containsExactly(Locale.US);
    }

    @Test
    void askResourcesCannotPointOutside() {
        PackageReadResult result = read(Map.of("models/en-US.json", MODEL, "ask-resources.json", """
                {"profiles": {"default": {
                  "skillMetadata": {"src": "../elsewhere"}}}}"""));

        assertFindings(result, "2 warning \"../elsewhere\" is not a folder with a skill");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            en-UK.json,          en-GB, read as en-GB
            models/en_us.json,   en-US, read as en-US
            model.json,          en-US, en-US is assumed
            de-DE (1).json,      de-DE, de-DE is assumed
            """)
    void looselyNamedModelGetsALocaleAndAWarning(String path, String tag, String warning) {
        PackageReadResult result = read(Map.of(path, MODEL));

        assertThat(result.skill().locales()).containsExactly(Locale.forLanguageTag(tag));
        assertFindings(result, "1 warning " + warning);
    }

    @Test
    void strayFilesAmongModelsAreNamedAndIgnored() {
        PackageReadResult result = read(Map.of("en-GB.json", MODEL, "en-GB copy.json", "{", "en-UK.json", "{"));

        assertThat(result.skill().locales()).containsExactly(Locale.UK);
        assertFindings(result, "1 warning not a locale", "1 warning read as en-GB", "1 warning is also for en-GB");
    }

    @Test
    void newerLayoutWinsOverLeftoversOfTheOlder() {
        PackageReadResult result =
                read(Map.of("skill-package/interactionModels/custom/en-US.json", MODEL, "models/de-DE.json", MODEL));

        assertThat(result.skill().locales()).containsExactly(Locale.US);
        assertFindings(result, "1 warning folder of models is ignored");
    }

    @Test
    void buildOutputWithinAProjectIsNotASecondSkill() {
        assertFindings(read(Map.of("models/en-US.json", MODEL, "build/alexa/skill-package/skill.json", "{")));
    }

    @Test
    void manifestAloneIsUsableUnderAnyName() {
        PackageReadResult result = read(Map.of("manifest.json", MANIFEST));

        assertThat(result.skill().locales()).containsExactly(Locale.US);
        assertFindings(result, "1 warning no interaction model");
    }

    @Test
    void twoSkillsSideBySideAreRejected() {
        assertFindings(
                read(Map.of("ferry/skill.json", MANIFEST, "tram/skill.json", MANIFEST)),
                "0 error several skills here: in \"ferry\", \"tram\"");
    }

    @Test
    void folderWithoutASkillIsRejected() {
        assertFindings(read(Map.of("index.js", "", "package.json", "{}")), "0 error Nothing here looks like a skill");
        assertFindings(read(Map.of("i18n/en-US.json", "{\"hello\": \"Hi\"}")), "1 error not an interaction model");
    }

    @Test
    void unsupportedPartsOfAPackageWarnOnceEach() {
        PackageReadResult result = read(Map.of(
                "models/en-US.json",
                MODEL,
                "conversations/en-US/acolade.json",
                "{}",
                "conversations/de-DE/acolade.json",
                "{}",
                "isps/isps.json",
                "{}",
                "tasks/Book.1.json",
                "{}"));

        assertFindings(result, "1 warning Convert the dialogs", "1 warning In-skill products");
    }
}
