package io.antiphon.system.tooling;

import static io.antiphon.system.support.Platform.ANYONE;
import static io.antiphon.system.support.Platform.OPERATOR;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.embedded.FreePorts;
import io.antiphon.system.support.ChildProcess;
import io.antiphon.system.support.Platform;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.system.support.User;
import io.antiphon.testing.TestIds;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.Zips;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;
import org.w3c.dom.Element;
import tools.jackson.databind.JsonNode;

/** The commands, against a platform that is running. */
class CommandsTest {
    private final String id = TestIds.unique("kitchen");
    private final Map<String, String> environment =
            new HashMap<>(Map.of("ANTIPHON_URL", ANYONE.url(), "ANTIPHON_API_KEY", Platform.ADMIN_KEY));

    @TempDir
    private Path folder;

    @BeforeEach
    void copyTheKitchen() throws IOException {
        FileSystemUtils.copyRecursively(RepositoryFiles.file("examples/kitchen"), folder.resolve(id));
        try (Stream<Path> tests = Files.list(folder.resolve(id).resolve("tests"))) {
            for (Path test : tests.toList()) {
                if (!test.endsWith("timer.yaml") && !test.endsWith("reminder.yaml")) {
                    Files.delete(test);
                }
            }
        }
    }

    @Test
    void failedTestShowsTheDifferenceAndIsInTheReports() throws Exception {
        assertThat(antiphon("deploy", id).awaitExit(0)).contains("as version 1", "client secret");
        write("tests/wrong.yaml", """
                name: Wrong <&>
                steps:
                  - launch: true
                    expect:
                      text: Do you need a clock...
                      end: true
                  - say: never reached
                """);

        String report = antiphon("test", id, "--junit", "reports/tests.xml").awaitExit(1);

        assertThat(report)
                .endsWith("2 passed, 1 failed.\n")
                .doesNotContain("never reached")
                .contains("""
                %1$s/tests/wrong.yaml:5: text differs
                  expected  Do you need a clock...
                  actual    Do you need a timer or a reminder?
                                          ^

                %1$s/tests/wrong.yaml:6: end differs
                  expected  true
                  actual    false
                """.formatted(id).indent(6));
        Element xml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("reports/tests.xml").toFile())
                .getDocumentElement();
        assertThat(xml.getAttribute("tests") + " " + xml.getAttribute("failures"))
                .isEqualTo("3 1");
        assertThat(((Element) xml.getElementsByTagName("failure").item(0).getParentNode()).getAttribute("name"))
                .isEqualTo("Wrong <&>");
        JsonNode json = Json.MAPPER.readTree(
                antiphon("test", id, "--only", "wrong", "--json").awaitExit(1));
        assertThat(json.at("/tests/0/differences/0/line").asInt()).isEqualTo(5);
    }

    @Test
    void chatShowsATimerAsItRings() throws IOException {
        antiphon("deploy", id).awaitExit(0);

        try (ChildProcess chat = antiphon("chat", id)) {
            for (String line :
                    List.of("/grant stoves", "/grant timers", "pasta timer for five minutes", "/advance 5m")) {
                chat.type(line);
            }
            chat.awaitOutput("\\* timer: Your pasta timer is done");
            chat.type("/quit");

            assertThat(chat.awaitExit(0))
                    .containsSubsequence("Do you need a timer", "no permission \"stoves\"", "5 minutes, starting now");
        }
    }

    @Test
    void pluginAddsACommandAndStopsADeployment() throws IOException {
        write("antiphon.yaml", "plugins:\n  house-style: {avoid: [cleared], strict: true}");
        assertThat(antiphon("validate", id).awaitExit(1))
                .contains("antiphon.yaml:2: error: The plug-in \"house-style\" is not installed");
        environment.put(
                "ANTIPHON_PLUGINS",
                RepositoryFiles.file("plugins/house-style/target/house-style.jar")
                        .toString());

        assertThat(antiphon("house-style", id).awaitExit(0)).isEqualTo("cleared\n");
        assertThat(antiphon("deploy", id).awaitExit(1))
                .containsPattern("skill.yaml:\\d+: error: The house style avoids \"cleared\"");
        OPERATOR.get("/v1/skills/" + id).is(404);

        write("antiphon.yaml", "plugins:\n  house-style: {avoid: cleared}");
        assertThat(Json.MAPPER
                        .readTree(antiphon("validate", id, "--json").awaitExit(0))
                        .at("/findings/0/severity")
                        .asString())
                .isEqualTo("WARNING");
        write("antiphon.yaml", "plugins:\n  house-style:\n    strikt: true");
        assertThat(antiphon("validate", id).awaitExit(1))
                .endsWith(
                        "antiphon.yaml:3: error: The plug-in has no setting \"strikt\". Its settings are [avoid, strict].\n");
    }

    @Test
    void pluginTakesPartInExportAndDeploymentAndABrokenOneStopsNothing() throws IOException {
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        String entry = DeployHooksPlugin.class.getName().replace('.', '/') + ".class";
        try (InputStream code = DeployHooksPlugin.class.getResourceAsStream("/" + entry)) {
            Files.write(
                    plugins.resolve("stamp.jar"),
                    Zips.of(Map.of(
                            entry,
                            code.readAllBytes(),
                            "META-INF/services/io.antiphon.plugin.Plugin",
                            DeployHooksPlugin.class.getName().getBytes(UTF_8))));
        }
        Files.writeString(plugins.resolve("broken.jar"), "no jar");
        environment.put("ANTIPHON_PLUGINS", plugins.toString());
        write("antiphon.yaml", "plugins:\n  stamp:");

        assertThat(antiphon("export", "alexa", id, "--out", "out", "--url", "https://skills.example.com/")
                        .awaitExit(0))
                .contains("broken.jar cannot be loaded");
        assertThat(folder.resolve("out/STAMP")).hasContent("alexa");
        assertThat(folder.resolve("out/skill-package/skill.json"))
                .content()
                .contains("https://skills.example.com/v1/skills/" + id + "/channels/alexa");
        assertThat(antiphon("export", "dialogflow", id, "--out", "out").awaitExit(1))
                .contains("out is not empty");
        assertThat(antiphon("deploy", id).awaitExit(0)).containsSubsequence("Before " + id, "as version 1", "After 1");
        write("FROZEN", "");
        assertThat(antiphon("deploy", id).awaitExit(1)).endsWith("[stamp] The skill is frozen.\n");
    }

    @Test
    void javaSkillGoesOutAsAJarAndAPackage() throws IOException {
        String skill = TestIds.unique("java");
        antiphon("new", "--kind", "java", skill).awaitExit(0);

        antiphon(
                        "export",
                        "jar",
                        skill,
                        "--out",
                        Platform.javaFolder().resolve(skill + ".jar").toString())
                .awaitExit(0);
        antiphon("deploy", skill).awaitExit(0);

        new User(OPERATOR, skill, "u").launch().says("Hello! What is your name?");
    }

    @Test
    void exitCodeSaysWhoseFaultItIsAndNoMistakeGetsAStackTrace() throws IOException {
        assertThat(antiphon("test", id).awaitExit(1)).hasLineCount(1).contains(id);
        assertThat(antiphon("test", id, "--channel", "fax").awaitExit(1))
                .hasLineCount(1)
                .contains("The channels are");
        assertThat(antiphon("tset", id).awaitExit(2))
                .contains("Did you mean \"test\"?")
                .doesNotContain("Usage");
        assertThat(antiphon("deploy", id, "--key", "wrong").awaitExit(3)).doesNotContain("\tat ");
        assertThat(antiphon("test", id, "--json", "--url", "http://127.0.0.1:" + FreePorts.next())
                        .awaitExit(3))
                .startsWith("{\"error\":")
                .contains("the connection failed");
    }

    @Test
    void everyCommandHasAnExampleAndIsCompleted() throws IOException {
        Files.writeString(
                folder.resolve("completion.bash"), antiphon("completion").awaitExit(0));
        String offered = new ChildProcess(
                        folder,
                        Map.of(),
                        List.of(
                                "bash",
                                "-c",
                                "source completion.bash; COMP_WORDS=(antiphon ''); COMP_CWORD=1; COMP_LINE='antiphon '; _complete_antiphon; echo ${COMPREPLY[@]}"))
                .awaitExit(0);

        assertThat(offered.strip().split(" "))
                .contains("new", "chat", "test", "deploy", "export")
                .allSatisfy(command -> assertThat(antiphon(command, "--help").awaitExit(0))
                        .containsPattern("(?s)Examples?:.*antiphon " + command));
    }

    private void write(String file, String text) throws IOException {
        Files.writeString(folder.resolve(id).resolve(file), text);
    }

    private ChildProcess antiphon(String... arguments) throws IOException {
        return ChildProcess.antiphon(folder, environment, arguments);
    }
}
