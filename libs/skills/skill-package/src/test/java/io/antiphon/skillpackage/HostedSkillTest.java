package io.antiphon.skillpackage;

import static io.antiphon.skillpackage.TestPackages.MODEL;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.skillpackage.files.PackageLimits;
import io.antiphon.skillpackage.files.SkillFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the media files and the application id of an Alexa-hosted skill's package. */
class HostedSkillTest {
    @Test
    void mediaIsKeptUnderItsKeysAndCanBeTakenOut() {
        SkillFiles files = SkillFiles.fromZip(
                TestPackages.zip(Map.of(
                        "ferry/models/en-US.json", MODEL,
                        "ferry/media/sounds/horn.mp3", "toot",
                        "ferry/media/.hidden/plan.png", "",
                        "ferry/media/run.sh", "",
                        "ferry/node_modules/x/media/logo.png", "",
                        "ferry/icon.png", "")),
                PackageLimits.DEFAULTS);

        assertThat(files.media()).containsOnlyKeys("Media/sounds/horn.mp3");
        assertThat(files.withoutMedia().paths()).containsExactly("ferry/models/en-US.json");
    }

    @Test
    void mediaPastTheLimitIsLeftOutWithAWarning(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("en-US.json"), MODEL);
        Path media = Files.createDirectory(folder.resolve("Media"));
        Files.write(media.resolve("film.mp4"), new byte[(int) PackageLimits.MAX_MEDIA_BYTES + 1]);
        Files.write(media.resolve("horn.mp3"), new byte[1]);

        SkillFiles files = SkillFiles.fromPath(folder, PackageLimits.DEFAULTS);

        assertThat(files.media()).containsOnlyKeys("Media/horn.mp3");
        TestPackages.assertFindings(SkillPackageReader.read(files), "0 warning larger than the limit of 25 MB");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            .ask/ask-states.json | {"profiles": {"default": {"skillId": "amzn1.ask.skill.1"}}}      | amzn1.ask.skill.1
            .ask/config          | {"deploy_settings": {"mine": {"skill_id": "amzn1.ask.skill.2"}}} | amzn1.ask.skill.2
            ask-resources.json   | {"profiles": {"default": {"skillId": "amzn1.ask.skill.3"}}}      | amzn1.ask.skill.3
            .ask/config          | {"deploy_settings": {"default": {"skill_id": ""}}}               |
            .ask/config          | {broken                                                          |
            """)
    void applicationIdComesFromTheFilesOfTheAskCli(String file, String json, String id) {
        PackageReadResult result = TestPackages.read(Map.of("ferry/models/en-US.json", MODEL, "ferry/" + file, json));

        assertThat(result.findings()).isEmpty();
        assertThat(result.skill().applicationId()).isEqualTo(id);
    }

    @Test
    void noOtherHiddenFileIsKept(@TempDir Path folder) throws IOException {
        Path ask = Files.createDirectory(folder.resolve(".ask"));
        Files.writeString(ask.resolve("config"), "{}");
        Files.writeString(ask.resolve("cli_config"), "{}");
        Files.writeString(ask.resolve("auth.json"), "{}");

        assertThat(SkillFiles.fromPath(folder, PackageLimits.DEFAULTS).paths()).containsExactly(".ask/config");
    }
}
