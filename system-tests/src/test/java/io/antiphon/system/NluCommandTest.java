package io.antiphon.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.system.support.ChildProcess;
import io.antiphon.system.support.ManualExamples;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.LoopbackHttpServer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("processes")
class NluCommandTest {

    private static final String SKILL =
            RepositoryFiles.file("examples/table-booking").toString();

    @TempDir
    private Path folder;

    @Test
    void examplesOfTheManualWork() throws IOException {
        assertThat(ManualExamples.in(RepositoryFiles.file("docs/skills/understanding.md")))
                .isNotEmpty()
                .allSatisfy(example -> {
                    ChildProcess shell = shell(RepositoryFiles.file("."), example.commands());
                    assertThat(shell.exitCode()).as(shell.output()).isZero();
                    assertThat(shell.output()).containsSubsequence(example.expected());
                });
    }

    @Test
    void parseGivesOneLineForEachHoweverTheInputWasSaved() throws IOException {
        Files.writeString(
                folder.resolve("in.txt"),
                "when are you open\r\n\r\n🎉\r\n" + "x".repeat(10_000) + "\r\nopen table booking",
                StandardCharsets.UTF_16);

        ChildProcess parse = shell(folder, "antiphon nlu parse '" + SKILL + "' --locale en_gb < in.txt");

        assertThat(parse.exitCode()).isZero();
        assertThat(parse.output()
                        .lines()
                        .map(line -> Json.json(line).get("intent").asString()))
                .containsExactly(
                        "HoursIntent",
                        "AMAZON.FallbackIntent",
                        "AMAZON.FallbackIntent",
                        "AMAZON.FallbackIntent",
                        "LaunchRequest");
    }

    @Test
    void evalCountsWrongIntentsAndSlots() throws IOException {
        Files.writeString(folder.resolve("labels.tsv"), """
                \uFEFFText\tIntent
                # The second has the wrong slot, and the third the wrong intent.
                "book a table for [guests : two]"\tBookIntent
                book a table for [time : 3]\tBookIntent
                when are you open\tBookIntent
                who wrote Hamlet\tQuizIntent
                """);

        ChildProcess eval = ChildProcess.antiphon(folder, "nlu", "eval", SKILL, "labels.tsv");

        assertThat(eval.exitCode()).isZero();
        assertThat(eval.output())
                .contains(
                        "lacks these intents",
                        "QuizIntent",
                        "Intent accuracy  75.0%",
                        "Slot F1          0.500",
                        "1  BookIntent taken for HoursIntent, as in \"when are you open\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BookIntent,book a table | en-US | labels.tsv:1: The line needs an intent and a text
            '# nothing'             | en-US | has no utterances
            A\tb                    | de-DE | The skill does not support the locale de-DE. It supports en-US.
            """)
    void mistakeGetsOneLine(String labels, String locale, String message) throws IOException {
        Files.writeString(folder.resolve("labels.tsv"), labels);

        ChildProcess eval = ChildProcess.antiphon(folder, "nlu", "eval", SKILL, "labels.tsv", "--locale", locale);

        assertThat(eval.exitCode()).isEqualTo(1);
        assertThat(eval.output()).hasLineCount(1).contains(message);
    }

    @Test
    void pullRefusesAFileThatIsNotThePinnedOne() throws IOException {
        try (var hub = new LoopbackHttpServer(exchange -> LoopbackHttpServer.answer(exchange, 200, "x".repeat(1000)))) {
            ChildProcess pull = ChildProcess.antiphon(
                    folder, Map.of("HF_ENDPOINT", hub.url()), "nlu", "pull", "all-mpnet-base-v2", "--folder", "models");

            assertThat(pull.awaitExit(1))
                    .hasLineCount(2)
                    .contains("Downloading sentence-transformers/all-mpnet-base-v2 (438 MB)", hub.url(), "checksum");
        }
    }

    private static ChildProcess shell(Path in, String commands) throws IOException {
        return new ChildProcess(
                in,
                Map.of("PATH", RepositoryFiles.file("cli/target/antiphon/bin") + ":" + System.getenv("PATH")),
                List.of("sh", "-e", "-c", commands));
    }
}
