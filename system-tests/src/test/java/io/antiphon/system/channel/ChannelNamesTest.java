package io.antiphon.system.channel;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.gateway.channel.InstalledChannels;
import io.antiphon.system.support.ChildProcess;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.system.support.YamlTestSkill;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Tests that the channel names in a skill are checked against the channels that the gateway has. */
class ChannelNamesTest {

    private static final String SCRIPT = """
            on:
              CountIntent:
                - {channel: bot-framework, say: One.}
                - {channel: bot-framwork, say: Two.}
                - {channel: rest, say: Three.}
            """;
    private static final String WARNING = "\"bot-framwork\"";
    private static final String NAMES = String.join(", ", InstalledChannels.namesForSkills());

    @Test
    void everyReleasedChannelIsKnown() {
        assertThat(InstalledChannels.namesForSkills())
                .contains(
                        "rest",
                        "alexa",
                        "bot-framework",
                        "dialogflow-cx",
                        "dialogflow-es",
                        "google-actions",
                        "web-chat");
    }

    @Test
    void publishingWarnsOfAMisspeltChannel() {
        JsonNode warnings = new YamlTestSkill().publish(SCRIPT).is(200).body().get("warnings");

        assertThat(warnings)
                .filteredOn(warning -> warning.get("message").asString().contains("channel"))
                .singleElement()
                .satisfies(warning -> {
                    assertThat(warning.get("message").asString()).contains(WARNING);
                    assertThat(warning.get("remedy").asString()).contains(NAMES);
                });
    }

    @Test
    void validateWarnsOfAMisspeltChannel(@TempDir Path folder) throws IOException {
        Files.copy(
                RepositoryFiles.fixture("counter/models/en-US.json"),
                Files.createDirectory(folder.resolve("models")).resolve("en-US.json"));
        Files.writeString(folder.resolve("skill.yaml"), SCRIPT);

        String output = ChildProcess.antiphon(folder, "validate", ".").awaitExit(0);

        assertThat(output)
                .containsPattern("skill.yaml:4: warning: .*" + WARNING)
                .contains(NAMES)
                .doesNotContain("skill.yaml:3", "skill.yaml:5");
    }
}
