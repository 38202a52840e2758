package io.antiphon.cli.testing;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.antiphon.cli.folder.CommandException;
import io.antiphon.cli.folder.SkillFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestScriptReaderTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{say: hi}                              | expects nothing",
                "{say: hi, expcet: Hello}               | \"expect\"",
                "{say: hi, expect: {txet: Hello}}       | \"text\"",
                "{say: hi, expect: {}}                  | expects nothing",
                "{say: hi, expect: {slots: {}}}         | has no value",
                "{say: hi, expect: {text: }}            | has no value",
                "{say: hi, expect: a, expect: b}        | also given",
                "{say: hi, launch: true, expect: a}     | both launch and say",
                "{launch: false, expect: a}             | can only be true",
                "{expect: Hello}                        | has a reply",
                "{advance: 5, expect: {timers: []}}     | is not a duration",
                "{say: hi, expect: {end: perhaps}}      | true or false"
            })
    void mistakeThatCouldLetATestPassIsRefusedWithItsLine(String step, String cause) throws IOException {
        write(("steps:\n  - " + step).getBytes(UTF_8));

        assertThatThrownBy(() -> TestScriptReader.readAll(new SkillFolder(folder)))
                .isInstanceOf(CommandException.class)
                .hasMessageContaining("tests/a.yaml:")
                .hasMessageContaining(cause);
    }

    @Test
    void fileFromWindowsReadsLikeAnyOtherAndYesIsAWord() throws IOException {
        write("channels: alexa\r\nsteps:\r\n  - say: yes\r\n    expect: 007\r\n".getBytes(UTF_16));

        TestScript script = TestScriptReader.readAll(new SkillFolder(folder)).getFirst();

        assertThat(script.steps().getFirst().action()).isEqualTo(new TestScript.SendTurn("yes"));
        assertThat(script.steps().getFirst().expected().getFirst().wanted()).containsExactly("007");
        assertThat(script.channelsAmong(List.of())).containsExactly("alexa");
        assertThat(script.channelsAmong(List.of("web-chat"))).isEmpty();
    }

    @Test
    void languageAndSlotThatTheSkillLacksAreRefused() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("models")).resolve("en-US.json"), """
        {"invocationName": "my test", "intents": [{"name": "A", "samples": ["{dish}"], "slots": [{"name": "dish", "type": "AMAZON.Food"}]}]}""");
        write("locale: fr-FR\nsteps: [{say: hi, expect: {slots: {dsh: []}}}]".getBytes(UTF_8));

        assertThatThrownBy(() -> TestScriptReader.readAll(new SkillFolder(folder)))
                .hasMessageContaining("does not support this locale")
                .hasMessageContaining("Did you mean \"dish\"?");
    }

    private void write(byte[] content) throws IOException {
        Files.write(Files.createDirectories(folder.resolve("tests")).resolve("a.yaml"), content);
    }
}
