package io.antiphon.system.alexaskills;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.system.support.ChildProcess;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.system.support.User;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.TestHttpClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.FileSystemUtils;

/** Alexa skills of every kind in one dev mode, which installs their real SDKs and frameworks from the registries. */
@Tag("processes")
class UnchangedSkillsTest {
    @TempDir
    private static Path folder;

    private static List<Path> filesBefore;
    private static ChildProcess dev;
    private static TestHttpClient api;

    @BeforeAll
    static void startDevMode() throws IOException {
        FileSystemUtils.copyRecursively(RepositoryFiles.fixture("alexa"), folder.resolve("alexa"));
        filesBefore = files();
        var arguments = new ArrayList<>(List.of("dev", "--port", "0"));
        try (Stream<Path> skills = Files.list(folder.resolve("alexa"))) {
            skills.forEach(skill -> arguments.add(skill.toString()));
        }
        dev = ChildProcess.antiphon(folder, arguments.toArray(String[]::new));
        api = TestHttpClient.at(dev.awaitOutput("URL +(\\S+)")).withKey(dev.awaitOutput("API key +(\\S+)"));
    }

    @AfterAll
    static void foldersAreAsTheyWere() throws IOException {
        dev.close();
        assertThat(files()).isEqualTo(filesBefore);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "alexa-app",
                "apla-reply",
                "code-folder",
                "hosted-media-bucket",
                "id-in-code",
                "java-lambda",
                "jovo-working-folder",
                "legacy-schema",
                "python-code",
                "skill-id",
                "task-example"
            })
    void launchRingsTheBell(String skill) {
        newUser(skill).launch().says("The bell rings.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"jovo-3", "jovo-4", "python-dynamodb", "v1-dynamodb"})
    void eachUsersDataIsKeptUntilTheUserIsErased(String skill) {
        User user = newUser(skill);
        user.launch().says("Ring 1.");
        user.say("ring the bell").says("Ring 2.");
        newUser(skill).launch().says("Ring 1.");
        assertThat(user.export().text()).contains("rings");

        api.delete(user.path()).is(204);

        user.launch().says("Ring 1.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"shared-attributes", "shared-counter"})
    void sharedDataOutlivesTheUserWhoWroteIt(String skill) {
        User first = newUser(skill);
        first.launch().says("Ring 1.");

        api.delete(first.path()).is(204);

        newUser(skill).launch().says("Ring 2.");
    }

    @Test
    void mediaIsServedAndAMissingFileIsADeadLink() {
        Response launch = newUser("hosted-media-bucket").launch();

        assertThat(TestHttpClient.at(launch.at("/card/image/smallImageUrl"))
                        .get("")
                        .is(200)
                        .text())
                .contains("<circle");
        TestHttpClient.at(launch.at("/card/image/largeImageUrl")).get("").is(404);
    }

    @Test
    void modelsComeFromSpeechAssetsAndFromCode() {
        assertThat(newUser("legacy-schema").say("ring the back bell").at("/understood/slots/Bell/value"))
                .isEqualTo("back");
        newUser("alexa-app").say("tap on the door").says("Who is there?");
    }

    @Test
    void skillWithoutAFallbackIntentIsNotSentOne() {
        User user = newUser("undeclared-fallback");
        user.launch().says("Ready.");

        Response missed = user.say("what's the weather in Paris");

        missed.says("Sorry, I did not understand that. Please say it another way.");
        assertThat(missed.at("/understood/intent")).isEqualTo("AMAZON.FallbackIntent");
        user.say("ring the bell").says("The bell rings.");
    }

    @Test
    void skillsThatCannotStartSayWhyAndHoldUpNoOther() {
        dev.awaitOutput("\\[fails-to-load] The skill is not loaded");

        assertThat(dev.output())
                .contains("[fails-to-load] antiphon-node: Could not load", "Cannot find module './secret-handler'")
                .contains("[python-dynamodb] Installing with pip: ask-sdk-core")
                .doesNotContain("Skill never-loads");
        assertThat(api.isUp()).isTrue();
    }

    private static User newUser(String skill) {
        assertThat(dev.awaitOutput("(?m)(Skill %1$s$|\\[%1$s] The skill is not loaded)".formatted(skill)))
                .as(dev.output())
                .startsWith("Skill");
        return new User(api, skill, UUID.randomUUID().toString());
    }

    private static List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(folder.resolve("alexa"))) {
            return all.sorted().toList();
        }
    }
}
