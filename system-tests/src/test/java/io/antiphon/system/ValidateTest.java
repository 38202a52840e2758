package io.antiphon.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.system.support.ChildProcess;
import io.antiphon.system.support.RepositoryFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("processes")
class ValidateTest {

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"hello", "coffee-shop", "table-booking", "counter", "bank-balance", "word-game"})
    void examplesAreClean(String example) throws IOException {
        ChildProcess validate = ChildProcess.antiphon(RepositoryFiles.file("examples"), "validate", example);

        assertThat(validate.exitCode()).isZero();
        assertThat(validate.output()).matches("Code: .*\nUsable in .*en-US: 0 errors, 0 warnings.\n");
    }

    @Test
    void errorNamesFileAndLineAndFailsTheCommand() throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("my skill/models")).resolve("en-US.json"), """
                {"interactionModel": {"languageModel": {"invocationName": "my skill", "intents": [
                  {"name": "Order", "samples": ["a {drink}"]}
                ]}}}""");

        ChildProcess validate = ChildProcess.antiphon(folder, "validate", "my skill");

        assertThat(validate.exitCode()).isEqualTo(1);
        assertThat(validate.output())
                .containsPattern("my skill/models/en-US.json:2: error: .*drink")
                .contains("Not usable: 1 error");
    }

    @Test
    void sentenceModelThatWouldHelpIsANoteAndNoWarning() throws IOException {
        Files.writeString(folder.resolve("de-DE.json"), """
                {"interactionModel": {"languageModel": {"invocationName": "mein licht", "intents": [
                  {"name": "LightOn", "samples": ["mach das Licht an"]}
                ]}}}""");

        ChildProcess validate =
                ChildProcess.antiphon(folder, Map.of("ANTIPHON_NLU_MODEL_FOLDER", "models"), "validate", "de-DE.json");

        assertThat(validate.awaitExit(0))
                .containsPattern("Note: .* in de-DE.* antiphon nlu pull paraphrase")
                .contains("0 warnings");
    }

    @Test
    void missingFolderGetsOneLine() throws IOException {
        ChildProcess validate = ChildProcess.antiphon(folder, "validate", "nowhere");

        assertThat(validate.exitCode()).isEqualTo(1);
        assertThat(validate.output()).isEqualTo("There is no nowhere. Pass the folder of a skill.\n");
    }
}
