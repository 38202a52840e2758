package io.antiphon.skillpackage.files;

import static io.antiphon.skillpackage.TestPackages.MODEL;
import static io.antiphon.skillpackage.TestPackages.assertFindings;
import static io.antiphon.skillpackage.files.PackageLimits.DEFAULTS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.antiphon.skillpackage.PackageReadResult;
import io.antiphon.skillpackage.SkillPackageReader;
import io.antiphon.skillpackage.TestPackages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackageFolderReaderTest {

    @TempDir
    Path temp;

    private Path write(String path) throws IOException {
        Path file = temp.resolve(path);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, MODEL);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            skill.json,                                       true
            ./models\\en-US.json,                             true
            flows/start.yaml,                                 true
            skill-package/conversations/Book.acdl,            true
            skill-package/response/prompts/target/doc.json,   true
            index.js,                                         false
            .env,                                             false
            .ask/states.json,                                 false
            models/._en-US.json,                              false
            __MACOSX/skill.json,                              false
            ferry/lambda/credentials.json,                    false
            node_modules/a/skill.json,                        false
            target/classes/skill.json,                        false
            package-lock.json,                                false
            ../skill.json,                                    false
            """)
    void packageKeepsOnlyTheFilesThatThePlatformReads(String path, boolean belongs) {
        assertThat(SkillFiles.isPackageFile(path)).isEqualTo(belongs);
    }

    @Test
    void folderGivesItsOwnFilesWhateverItIsCalled() throws IOException {
        write(".target/models/en-US.json");
        write(".target/lambda/key.json");
        write(".target/index.js");

        assertThat(SkillFiles.fromPath(temp.resolve(".target"), DEFAULTS).paths())
                .containsExactly("models/en-US.json");
    }

    @Test
    void pathMayBeOneFileOrAZipOfAnyName() throws IOException {
        Path zip = Files.write(temp.resolve("download"), TestPackages.zip(Map.of("models/en-US.json", MODEL)));

        assertThat(SkillFiles.fromPath(zip, DEFAULTS).paths()).containsExactly("models/en-US.json");
        assertThat(SkillFiles.fromPath(write("a/de-DE.json"), DEFAULTS).paths()).containsExactly("de-DE.json");
        assertThatThrownBy(() -> SkillFiles.fromPath(temp.resolve("gone"), DEFAULTS))
                .isInstanceOf(NoSuchFileException.class);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAreFollowedOnlyToWhatThePackageHolds() throws IOException {
        Path models = write("ferry/models/en-US.json").getParent();
        Files.createSymbolicLink(models.resolve("en-GB.json"), Path.of("en-US.json"));
        Files.createSymbolicLink(models.resolve("de-DE.json"), write("outside/de-DE.json"));
        Files.createSymbolicLink(models.resolve("fr-FR.json"), write("ferry/.env"));
        Files.createSymbolicLink(models.resolve("more"), temp.resolve("outside"));
        Files.createSymbolicLink(models.resolve("loop"), models);

        SkillFiles files = SkillFiles.fromPath(temp.resolve("ferry"), DEFAULTS);
        PackageReadResult result = SkillPackageReader.read(files);

        assertThat(files.paths()).containsExactly("models/en-GB.json", "models/en-US.json");
        assertThat(result.skill().locales()).containsExactly(Locale.UK, Locale.US);
        assertFindings(result, "0 warning de-DE.json", "0 warning fr-FR.json", "0 warning models/more");
        assertThat(SkillPackageReader.read(SkillFiles.fromZip(files.toZip(), DEFAULTS)))
                .isEqualTo(result);
    }

    @Test
    void folderIsHeldToTheLimitsToo() throws IOException {
        write("models/en-US.json");

        assertThatThrownBy(() -> SkillFiles.fromPath(temp, new PackageLimits(1000, 10, 100)))
                .hasMessageContainingAll("limit of 10 bytes", "models/en-US.json");
    }
}
