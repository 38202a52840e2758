package io.antiphon.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.routing.SkillConfigOverrides;
import io.antiphon.routing.SkillProject;
import io.antiphon.skillpackage.files.PackageLimits;
import io.antiphon.skillpackage.files.SkillFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An example in the manual either says which file it is, and is then read as that, or is a piece of a real example. */
class ManualExamplesTest {

    private static final Path ROOT = Path.of("../..");
    private static final Pattern BLOCK = Pattern.compile("(?s)```(?:yaml|java)\n(?:# (\\S+)\n)?(.*?)```");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "skills/yaml-skills.md",
                "skills/java-skills.md",
                "skills/replies.md",
                "skills/routing.md",
                "skills/testing.md",
                "skills/account-linking.md",
                "channels/dialogflow.md",
                "channels/google-actions.md",
                "channels/bot-framework.md",
                "skills/notifications.md",
                "skills/alerts.md",
                "skills/tasks.md",
                "skills/lists.md"
            })
    void examplesAreReal(String page, @TempDir Path folder) throws IOException {
        List<MatchResult> blocks = BLOCK.matcher(
                        Files.readString(ROOT.resolve("docs").resolve(page)))
                .results()
                .toList();

        assertThat(blocks).isNotEmpty().allSatisfy(block -> {
            if (block.group(1) == null) {
                assertThat(examples()).as(block.group(2)).anyMatch(source -> source.contains(squeezed(block.group(2))));
            } else {
                TestProjects.in(folder, block.group(1), block.group(2));
                assertThat(SkillProject.read(
                                        SkillFiles.fromPath(folder, PackageLimits.DEFAULTS),
                                        SkillConfigOverrides.of("test")
                                                .withChannels(() -> List.of(
                                                        "rest",
                                                        "alexa",
                                                        "bot-framework",
                                                        "dialogflow-cx",
                                                        "dialogflow-es",
                                                        "google-actions",
                                                        "web-chat")))
                                .readResult()
                                .findings())
                        .isEmpty();
            }
        });
    }

    private static List<String> examples() throws IOException {
        var sources = new ArrayList<String>();
        try (Stream<Path> files = Files.walk(ROOT.resolve("examples"))) {
            for (Path file : files.filter(path -> path.toString().matches(".*\\.(java|yaml)"))
                    .toList()) {
                sources.add(squeezed(Files.readString(file)));
            }
        }
        return sources;
    }

    private static String squeezed(String text) {
        return text.replaceAll("\\s", "");
    }
}
