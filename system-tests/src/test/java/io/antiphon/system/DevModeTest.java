package io.antiphon.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.antiphon.system.support.ChildProcess;
import io.antiphon.system.support.ManualExamples;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.system.support.User;
import io.antiphon.testing.http.TestHttpClient;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.util.FileSystemUtils;

/** Uses the distribution's {@code antiphon dev} as an author does, from its first start to Ctrl-C. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag("processes")
class DevModeTest {

    @TempDir
    private static Path folder;

    private static ChildProcess dev;
    private static TestHttpClient api;

    @BeforeAll
    static void copyExamplesAndStart() throws IOException {
        for (String example : List.of(
                "hello/src",
                "hello/skill-package",
                "counter",
                "parcel-locker",
                "kitchen",
                "countdown",
                "rocket",
                "shopping-list",
                "flights",
                "bank-balance",
                "word-game/src",
                "word-game/models",
                "word-game/replies",
                "table-booking/src",
                "table-booking/skill-package",
                "coffee-shop/skill-package",
                "coffee-shop/lambda/index.js",
                "coffee-shop/lambda/package.json")) {
            Files.createDirectories(folder.resolve(example).getParent());
            FileSystemUtils.copyRecursively(RepositoryFiles.file("examples").resolve(example), folder.resolve(example));
        }
        Files.createSymbolicLink(folder.resolve("node_modules"), RepositoryFiles.file("node_modules"));
        start();
    }

    @AfterAll
    static void stop() {
        dev.close();
    }

    @Test
    @Order(1)
    void printedCurlLineAndThoseOfTheReadmeWork() throws IOException {
        assertThat(dev.output()).contains("Postgres", "Kafka", "gateway-service", "/swagger-ui.html", "/#key=key_");
        assertThat(shell(dev.awaitOutput("(?m)^curl .*"))).contains("What is your favourite colour?");

        assertThat(ManualExamples.in(
                        RepositoryFiles.file("README.md"),
                        RepositoryFiles.file("docs/api/README.md"),
                        RepositoryFiles.file("docs/getting-started/console.md"),
                        RepositoryFiles.file("docs/skills/dialogs.md"),
                        RepositoryFiles.file("docs/skills/acdl.md"),
                        RepositoryFiles.file("docs/skills/yaml-skills.md"),
                        RepositoryFiles.file("docs/skills/replies.md"),
                        RepositoryFiles.file("docs/channels/README.md"),
                        RepositoryFiles.file("docs/channels/dialogflow.md"),
                        RepositoryFiles.file("docs/channels/web-chat.md"),
                        RepositoryFiles.file("docs/channels/alexa.md"),
                        RepositoryFiles.file("docs/channels/bot-framework.md"),
                        RepositoryFiles.file("docs/channels/google-actions.md"),
                        RepositoryFiles.file("docs/api/deliveries.md"),
                        RepositoryFiles.file("docs/api/list-sync.md"),
                        RepositoryFiles.file("docs/operating/operations.md"),
                        RepositoryFiles.file("docs/skills/notifications.md"),
                        RepositoryFiles.file("docs/skills/tasks.md"),
                        RepositoryFiles.file("docs/skills/alerts.md"),
                        RepositoryFiles.file("docs/skills/lists.md"),
                        // This page is last because it moves the clock, which would expire the example notification.
                        RepositoryFiles.file("docs/getting-started/dev-mode.md")))
                .isNotEmpty()
                .allSatisfy(example -> assertThat(shell(example.commands().replace("http://127.0.0.1:8080", api.url())))
                        .containsSubsequence(example.expected()));
    }

    @Test
    @Order(2)
    void portOrDataFolderInUseGetsOneLine() throws IOException {
        ChildProcess sameFolder = ChildProcess.antiphon(folder, "dev", "--port", "0");
        ChildProcess samePort = ChildProcess.antiphon(
                folder,
                "dev",
                "--data",
                "other",
                "--port",
                String.valueOf(URI.create(api.url()).getPort()));

        assertThat(List.of(sameFolder.exitCode(), samePort.exitCode())).containsOnly(1);
        assertThat(sameFolder.output()).hasLineCount(1).contains("is in use by another antiphon dev", "--data");
        assertThat(samePort.output()).hasLineCount(1).contains("is in use", "--port");
    }

    @Test
    @Order(3)
    void nodeSkillKeepsItsDataAndItsOpenConversationAcrossKill9() throws IOException {
        User customer = new User(api, "coffee-shop", "u");
        customer.launch().says("Welcome to the coffee shop. What would you like?");
        customer.say("I would like a latte").says("What size latte?");
        customer.withIdempotencyKey("order")
                .say("make it big")
                .says("One large latte, coming up. That was order number 1.");
        customer.say("tea").says("What size tea?");
        new User(api, "table-booking", "u").say("book a table").says("For how many?");
        new User(api, "word-game", "u").launch().says("Welcome to Opposites. What is the opposite of hot?");
        String offset = api.post("/v1/dev/clock", "{'advance': 'PT1M'}").is(200).at("/offset");

        dev.process().destroyForcibly();
        dev.exitCode();
        start();

        customer = new User(api, "coffee-shop", "u");
        customer.withIdempotencyKey("order")
                .say("make it big")
                .says("One large latte, coming up. That was order number 1.");
        customer.say("small").says("One small tea, coming up. That was order number 2.");
        new User(api, "table-booking", "u").say("just the two of us").says("On which day?");
        assertThat(new User(api, "word-game", "u").say("cold").at("/text")).contains("You have one coin.");
        customer.launch().says("Welcome back. Your usual is a small tea. What would you like?");
        assertThat(api.post("/v1/dev/clock", "{'advance': 'PT0S'}").at("/offset"))
                .isEqualTo(offset)
                .endsWith("1M");
    }

    @Test
    @Order(4)
    void everyExamplePassesItsConversationTestsOnEveryChannel() throws IOException {
        var arguments = new ArrayList<>(List.of("test", "--url", api.url(), "--channel", "all"));
        try (Stream<Path> examples = Files.list(RepositoryFiles.file("examples"))) {
            examples.sorted().forEach(example -> arguments.add(example.toString()));
        }

        ChildProcess test = ChildProcess.antiphon(folder, arguments.toArray(String[]::new));

        assertThat(test.exitCode()).as(test.output()).isZero();
        assertThat(test.output()).contains("pass  rocket: It lifts off after the countdown [google-actions]");
    }

    @ParameterizedTest
    @Order(5)
    @CsvSource({
        "coffee-shop, lambda/index.js, Welcome to the coffee shop",
        "hello, src/main/java/hello/HelloSkill.java, Hello!"
    })
    void savedChangeIsLoadedAndABrokenOneLeavesTheLastVersion(String skill, String file, String greeting)
            throws IOException {
        Path source = folder.resolve(skill).resolve(file);
        String original = Files.readString(source);
        User user = new User(api, skill, "new");

        Files.writeString(source, original + "}");
        dev.awaitOutput("\\[" + skill + "] The previous version is still running");
        assertThat(user.launch().at("/text")).startsWith(greeting);

        Files.writeString(source, original.replace(greeting, "Changed"));
        dev.awaitOutput("\\[" + skill + "] Reloaded");
        assertThat(user.launch().at("/text")).startsWith("Changed");
    }

    @Test
    @Order(6)
    void mistakeInAnAnnotationIsShownWithItsMethod() throws IOException {
        Path source = folder.resolve("word-game/src/main/java/wordgame/Game.java");

        Files.writeString(source, Files.readString(source).replace("CoinsIntent", "CoinIntent"));

        dev.awaitOutput("Game.coins: no interaction model has the intent 'CoinIntent'");
        assertThat(new User(api, "word-game", "u").say("my score").at("/text")).startsWith("You have one coin.");
    }

    @Test
    @Order(7)
    void interruptStopsEverything() throws IOException {
        Path postgresPid = folder.resolve(".antiphon/postgres/data/postmaster.pid");
        List<ProcessHandle> children = dev.process().descendants().toList();
        assertThat(children).isNotEmpty();
        assertThat(postgresPid).exists();

        // The JVM treats this as it does Ctrl-C, which a build that runs in the background would ignore.
        dev.close();

        assertThat(dev.output()).endsWith("Stopped.\n").doesNotContain("Exception");
        assertThat(postgresPid).doesNotExist();
        await().until(() ->
                children.stream().noneMatch(child -> child.info().command().isPresent()));
    }

    private static void start() throws IOException {
        dev = ChildProcess.antiphon(
                folder,
                "dev",
                "--port",
                "0",
                "hello",
                "coffee-shop",
                "table-booking",
                "counter",
                "bank-balance",
                "word-game",
                "parcel-locker",
                "kitchen",
                "shopping-list",
                "countdown",
                "rocket",
                "flights");
        api = TestHttpClient.at(dev.awaitOutput("URL +(\\S+)")).withKey(dev.awaitOutput("API key +(\\S+)"));
    }

    private static String shell(String commands) throws IOException {
        var shell = new ChildProcess(folder, Map.of(), List.of("sh", "-e", "-c", commands));
        assertThat(shell.exitCode()).as(shell.output()).isZero();
        return shell.output();
    }
}
