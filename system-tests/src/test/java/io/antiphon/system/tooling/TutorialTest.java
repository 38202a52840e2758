package io.antiphon.system.tooling;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.system.support.ChildProcess;
import io.antiphon.system.support.RepositoryFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A newcomer's first minutes, with no platform running. */
@Tag("processes")
class TutorialTest {
    /** A code block of the tutorial whose first line names its file. */
    private static final Pattern FILE = Pattern.compile("(?s)```\\w+\n((?:#|//) (tea-room/\\S+)\n.*?)```");

    @Test
    void everyKindOfNewSkillAndTheTutorialsSkillPassTheirTests(@TempDir Path folder) throws IOException {
        Files.createSymbolicLink(folder.resolve("node_modules"), RepositoryFiles.file("node_modules"));
        for (String kind : List.of("yaml", "java", "acdl", "node")) {
            assertThat(ChildProcess.antiphon(folder, "new", "--kind", kind, "my " + kind)
                            .awaitExit(0))
                    .contains("antiphon test 'my " + kind + "'");
            assertThat(ChildProcess.antiphon(folder, "validate", "my " + kind).awaitExit(0))
                    .endsWith("0 errors, 0 warnings.\n");
        }
        ChildProcess.antiphon(folder, "new", "tea-room").awaitExit(0);
        for (MatchResult block : FILE.matcher(
                        Files.readString(RepositoryFiles.file("docs/getting-started/first-skill.md")))
                .results()
                .toList()) {
            Files.writeString(folder.resolve(block.group(2)), block.group(1));
        }
        Path temporary = Files.createDirectory(folder.resolve("tmp"));

        String report = ChildProcess.antiphon(
                        folder,
                        Map.of("ANTIPHON_JAVA_OPTS", "-Djava.io.tmpdir=" + temporary, "ANTIPHON_POSTGRES_PROGRAMS", ""),
                        "test",
                        "my yaml",
                        "my java",
                        "my acdl",
                        "my node",
                        "tea-room")
                .awaitExit(0);

        assertThat(report)
                .contains("gateway-service", "pass  tea-room: brewing")
                .endsWith("6 passed, 0 failed.\n");
        try (Stream<Path> left = Files.list(temporary)) {
            assertThat(left.map(file -> file.getFileName().toString())).noneMatch(name -> name.startsWith("antiphon"));
        }
    }

    @Test
    void newOverwritesNothing(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("skill.yaml"), "mine");

        assertThat(ChildProcess.antiphon(folder, "new", ".").awaitExit(1))
                .isEqualTo(". is not empty. Name a new folder.\n");
        assertThat(folder.resolve("skill.yaml")).hasContent("mine");
    }
}
