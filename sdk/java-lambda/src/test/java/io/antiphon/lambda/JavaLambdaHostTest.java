package io.antiphon.lambda;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import skills.Plain;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class JavaLambdaHostTest {

    /** The skills of these tests never call the platform. */
    private static final String PLATFORM = "http://platform.invalid";

    @TempDir
    Path home;

    @Test
    void speechletAnswersAndTheHostEndsWithItsInput() throws Exception {
        try (var host = new LambdaHostProcess(home, Map.of(), "--handler=skills.OldBell::handleRequest").listening()) {
            assertThat(host.say("Ring", PLATFORM).body()).contains("You chose Ring");

            host.process.getOutputStream().close();
            assertThat(host.process.waitFor()).isZero();
        }
    }

    @Test
    void skillSeesTheHostedVariablesButNotTheHostsLibraries() throws Exception {
        JsonNode seen = surroundings(Map.of("AWS_REGION", "eu-west-1", "AWS_ACCESS_KEY_ID", "own", "AWS_PROFILE", "p"));

        assertThat(seen.at("/environment/AWS_REGION").asString()).isEqualTo("eu-west-1");
        assertThat(seen.at("/environment/AWS_ACCESS_KEY_ID").asString()).isEqualTo("ANTIPHONSKILLSTORAGE");
        assertThat(seen.at("/environment/AWS_SECRET_ACCESS_KEY").asString()).isEqualTo(LambdaHostProcess.SECRET);
        assertThat(seen.path("environment").has("AWS_PROFILE")).isFalse();
        assertThat(seen.path("function").asString()).isEqualTo("antiphon-skill");
        assertThat(seen.path("seesHostLibraries").asBoolean()).isFalse();
    }

    @Test
    void storageOnAwsLeavesTheVariablesAlone() throws Exception {
        JsonNode environment = surroundings(Map.of("ANTIPHON_STORAGE", "aws", "AWS_ACCESS_KEY_ID", "own"))
                .path("environment");

        assertThat(environment.path("AWS_ACCESS_KEY_ID").asString()).isEqualTo("own");
        assertThat(environment.propertyNames()).contains("LAMBDA_TASK_ROOT").doesNotContain("S3_PERSISTENCE_BUCKET");
    }

    @Test
    void requestInFlightGetsItsTimeoutMessageBeforeTheHostStops() throws Exception {
        try (var host =
                new LambdaHostProcess(home, Map.of(), "--handler=skills.Plain", "--timeout-ms=2000").listening()) {
            var response = new FutureTask<HttpResponse<String>>(() -> host.say("Hang", PLATFORM));
            Thread.startVirtualThread(response);
            host.awaitLine("hanging");
            host.process.toHandle().destroy();

            assertThat(response.get().body()).contains("did not answer within 2000 ms (at Plain.java:");
            assertThat(host.process.waitFor()).isZero();
        }
    }

    @Test
    void failureToLoadNamesItsRootCauseAndTheSkillsLine() throws Exception {
        assertThat(refusal(Map.of(), "--handler=skills.Pantry"))
                .contains("skills.Pantry could not be loaded", "needs the variable ANTIPHON_URL", "(at Pantry.java:");
    }

    @Test
    void severalHandlersAreListed() throws Exception {
        assertThat(refusal(Map.of()))
                .contains("skills.OldBell, skills.Pantry, skills.Plain. Choose one with --handler");
    }

    @Test
    void unknownStorageIsRefused() throws Exception {
        assertThat(refusal(Map.of("ANTIPHON_STORAGE", "disk"))).contains("must be platform or aws");
    }

    @Test
    void onlyHandlerIsFoundWithoutItsName() throws Exception {
        Path classFile = Files.createDirectory(home.resolve("skills")).resolve("Plain.class");
        Files.copy(Path.of(Plain.class.getResource("Plain.class").toURI()), classFile);

        try (var loader = new LambdaClassLoader(List.of(home))) {
            assertThat(LambdaHandlerScanner.onlyHandlerIn(home, loader)).isEqualTo("skills.Plain");
        }
    }

    private JsonNode surroundings(Map<String, String> environment) throws Exception {
        try (var host = new LambdaHostProcess(home, environment, "--handler=skills.Plain").listening()) {
            return JsonMapper.shared().readTree(host.say("Look", PLATFORM).body());
        }
    }

    private String refusal(Map<String, String> environment, String... options) throws Exception {
        try (var host = new LambdaHostProcess(home, environment, options)) {
            String message = host.awaitLine("antiphon-java-lambda: ");
            assertThat(host.process.waitFor()).isEqualTo(1);
            return message;
        }
    }
}
