package io.antiphon.system.support;

import static io.antiphon.testing.TestIds.unique;
import static org.awaitility.Awaitility.await;

import io.antiphon.alerts.AlertsService;
import io.antiphon.clock.MovableClock;
import io.antiphon.dialog.DialogService;
import io.antiphon.embedded.FreePorts;
import io.antiphon.events.EventsPublisher;
import io.antiphon.gateway.GatewayService;
import io.antiphon.lists.ListsService;
import io.antiphon.messaging.BackgroundWorker;
import io.antiphon.tasks.TaskService;
import io.antiphon.testing.TestServers;
import io.antiphon.testing.channel.FakePlatforms;
import io.antiphon.testing.http.TestHttpClient;
import io.antiphon.testing.http.Zips;
import io.antiphon.testing.service.DatabaseDump;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Runs all services in this JVM, on real Postgres and Kafka. All tests share this platform, so each test creates its
 * own skills and users. The platform starts when this class is first used, which takes about 20 seconds.
 */
public final class Platform {

    public static final String ADMIN_KEY = "the-operators-test-key";
    public static final String SECRET = "a secret for tests, and long enough";

    public static final int DAILY_CAP = 12;
    private static final Path FOLDER = folder();
    private static final int PORT = FreePorts.next();
    private static final MovableClock CLOCK = clock();

    public static final TestHttpClient ANYONE = TestHttpClient.at("http://127.0.0.1:" + PORT);
    public static final TestHttpClient OPERATOR = ANYONE.withKey(ADMIN_KEY);

    private static final List<BackgroundWorker> WORKERS = new ArrayList<>();

    private static final ConfigurableApplicationContext DIALOG =
            run(DialogService.application().web(WebApplicationType.NONE), PORT, "antiphon.storage.max-total=11MB");

    static {
        // By default, Awaitility waits 100 ms before each check, even before the first.
        Awaitility.setDefaultPollDelay(Duration.ZERO);
        Awaitility.setDefaultPollInterval(Duration.ofMillis(50));
        Stream.of(
                        DIALOG,
                        run(
                                EventsPublisher.application().web(WebApplicationType.NONE),
                                PORT,
                                "antiphon.events.per-day=" + DAILY_CAP,
                                "antiphon.events.calls-per-second=0"),
                        run(AlertsService.application().web(WebApplicationType.NONE), PORT),
                        run(ListsService.application().web(WebApplicationType.NONE), PORT),
                        run(TaskService.application().web(WebApplicationType.NONE), PORT))
                .forEach(service -> WORKERS.addAll(
                        service.getBeansOfType(BackgroundWorker.class).values()));
        run(GatewayService.application(), PORT, "antiphon.limits.list-calls-per-second=0");
        // Poll on this thread, because another thread would block until this class is initialised.
        await().pollInSameThread().atMost(Timeouts.CONDITION).until(ANYONE::isUp);
    }

    private Platform() {}

    /** A second instance of the gateway, with a real-time clock that the test moves. */
    public static ConfigurableApplicationContext anotherGateway(int port, Clock clock, String... properties) {
        return run(
                GatewayService.application()
                        .initializers(context -> context.getBeanFactory().registerSingleton("testClock", clock)),
                port,
                properties);
    }

    public static TestHttpClient newPartner() {
        return ANYONE.withKey(OPERATOR.post("/v1/partners", "{'partnerId': '" + unique("partner") + "'}")
                .is(201)
                .at("/apiKey"));
    }

    public static Instant now() {
        return CLOCK.now();
    }

    public static void advanceClock(String duration) {
        OPERATOR.post("/v1/dev/clock", "{'advance': '" + duration + "'}").is(200);
        // Otherwise each worker would notice the new time only at its next poll.
        WORKERS.forEach(BackgroundWorker::wake);
    }

    /** Installs the Java example under the given id, as an operator would. */
    public static void publishHello(String id) throws IOException {
        Files.copy(
                RepositoryFiles.file("examples/hello/target/hello.jar"),
                javaFolder().resolve(id + ".jar"),
                StandardCopyOption.REPLACE_EXISTING);
        OPERATOR.send("PUT", "/v1/skills/" + id, Zips.of(RepositoryFiles.file("examples/hello/skill-package")))
                .is(200);
    }

    public static void publishExamples(String... names) {
        for (String name : names) {
            OPERATOR.send("PUT", "/v1/skills/" + name, Zips.of(RepositoryFiles.file("examples/" + name)))
                    .is(200);
        }
    }

    /** Publishes a package with a test class as its Java code, and returns the skill's id. */
    public static String publishJava(Class<?> handlers, byte[] zip) {
        String id = unique("java");
        try {
            Files.write(javaFolder().resolve(id + ".jar"), SkillJars.of(handlers));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        OPERATOR.send("PUT", "/v1/skills/" + id, zip).is(200);
        return id;
    }

    public static Path javaFolder() throws IOException {
        return Files.createDirectories(FOLDER.resolve("default"));
    }

    /** Returns every row of every table as text, with binary columns decoded. */
    public static String everythingStored() {
        return DatabaseDump.asText(DIALOG.getBean(JdbcClient.class));
    }

    private static ConfigurableApplicationContext run(
            SpringApplicationBuilder application, int port, String... overrides) {
        // The servers may have stopped first, and each service would then wait for them.
        return application
                .registerShutdownHook(false)
                .initializers(context -> context.getBeanFactory().registerSingleton("movableClock", CLOCK))
                .properties(TestServers.shared().properties())
                .properties(FakePlatforms.properties(FOLDER))
                .properties(Map.of(
                        "antiphon.dev",
                        true,
                        "antiphon.admin-key",
                        ADMIN_KEY,
                        "antiphon.secret",
                        SECRET,
                        "antiphon.url",
                        ANYONE.url(),
                        "antiphon.outbound.allow",
                        "127.0.0.1",
                        "antiphon.messaging.partitions",
                        2,
                        "antiphon.skills.java-folder",
                        FOLDER.toString()))
                .properties(overrides)
                .run("--server.address=127.0.0.1", "--server.port=" + port, "--server.shutdown=immediate");
    }

    private static Path folder() {
        try {
            return Files.createTempDirectory(RepositoryFiles.file("system-tests/target"), "platform");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static MovableClock clock() {
        try {
            return new MovableClock(Clock.systemUTC(), FOLDER.resolve("clock"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
