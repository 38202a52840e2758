package io.antiphon.system.alexaskills;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.system.support.Checkout;
import io.antiphon.system.support.Program;
import io.antiphon.testing.http.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;

/** What {@code validate} says of a skill's code, with and without running it. */
class ValidateCodeTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            python-code           | Code: Python, starting at lambda_handler in lambda/lambda_function.py.
            java-lambda           | Code: Java with ASK SDK, starting at Bell in lambda/custom/src/Bell.java.
            jovo-4                | Code: Node with Jovo 4, starting at app in src/app.ts.
            alexa-app             | warning: The interaction model is made by the skill's code
            console-conversations | Dialogs that exist only in Amazon's console are not supported
            task-example          | warning: The example does not fit its schema
            fails-to-load         | index.js:1: warning: The code imports ./secret-handler, and there is no such file.
            """)
    void tellsWhatItCanSee(String skill, String expected) throws IOException {
        assertThat(antiphon(Map.of(), "validate", skill).exits(0)).contains(expected);
    }

    @Test
    void missingRuntimeIsNamedWithItsRemedy() throws IOException {
        Program validate = antiphon(Map.of("ANTIPHON_PYTHON", "no-such-python"), "validate", "--run", "python-code");

        assertThat(validate.exits(1)).contains("needs no-such-python", "Install Python 3.8 or newer", "does not run");
    }

    @Test
    void runsNoneOfTheCode() throws IOException {
        FileSystemUtils.copyRecursively(Checkout.fixture("alexa/code-folder"), folder.resolve("skill"));
        Path sign = folder.resolve("was-run");
        Files.writeString(
                folder.resolve("skill/src/index.js"),
                "require('fs').writeFileSync('%s', ''); exports.handler = () => {};".formatted(sign));

        JsonNode verdict = Json.MAPPER.readTree(
                Program.antiphon(folder, "validate", "--json", "skill").exits(0));

        assertThat(verdict.at("/code/file").asString()).isEqualTo("src/index.js");
        assertThat(sign).doesNotExist();
    }

    @Test
    void runGivesTheReportThatTheManualShows() throws IOException {
        String manual = Files.readString(Checkout.file("docs/skills/alexa-skills.md"));
        String command = "$ antiphon validate --run doorbell\n";
        int start = manual.indexOf(command) + command.length();

        String report =
                antiphon(Map.of(), "validate", "--run", "partly-working").exits(1);

        assertThat(report).isEqualTo(manual.substring(start, manual.indexOf("```", start)));
    }

    @Test
    void runPassesASkillThatAnswersEverything() throws IOException {
        assertThat(antiphon(Map.of(), "validate", "--run", "python-code").exits(0))
                .contains("ok    AMAZON.StopIntent  \"stop\"")
                .endsWith("The skill runs: it answered all 5 requests.\n");
    }

    private Program antiphon(Map<String, String> variables, String... arguments) throws IOException {
        var environment = new HashMap<>(variables);
        environment.put("XDG_CACHE_HOME", folder.toString());
        return Program.antiphon(Checkout.fixture("alexa"), environment, arguments);
    }
}
