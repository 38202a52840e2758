package io.antiphon.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.antiphon.embedded.LocalKafka;
import io.antiphon.embedded.LocalPostgres;
import io.antiphon.embedded.Ports;
import io.antiphon.system.support.Alerts;
import io.antiphon.system.support.Api;
import io.antiphon.system.support.Backend;
import io.antiphon.system.support.Checkout;
import io.antiphon.system.support.Counting;
import io.antiphon.system.support.Json;
import io.antiphon.system.support.NodeRequester;
import io.antiphon.system.support.Platform;
import io.antiphon.system.support.Program;
import io.antiphon.system.support.Response;
import io.antiphon.system.support.User;
import io.antiphon.system.support.Zips;
import io.antiphon.testing.Servers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;

/** Runs the services' jars as separate processes, with the environment that the Compose file gives them. */
class ComposeTest {

    private static final String KEY = "an-operators-key-for-this-test";

    @TempDir
    private Path folder;

    private final int port = Ports.free();
    private final Api api = Api.at("http://127.0.0.1:" + port).withKey(KEY);

    @Test
    void servicesRunApartAndOutliveEachOther() throws Exception {
        Files.copy(
                Checkout.file("examples/hello/target/hello.jar"),
                Files.createDirectories(folder.resolve("skills/default")).resolve("hello.jar"));
        Files.writeString(folder.resolve("antiphon.admin-key"), KEY + "\n");
        Files.writeString(folder.resolve("antiphon.secret"), "s".repeat(32) + "\n");
        Files.writeString(folder.resolve("spring.datasource.password"), "password\n");
        try (var postgres = LocalPostgres.start(folder.resolve(".postgres"), Ports.free(), "password");
                var kafka = LocalKafka.start(folder.resolve(".kafka"), Ports.free());
                var gateway = start("gateway-service", port, postgres.jdbcUrl(), kafka.bootstrapServers())) {
            gateway.awaitOutput("Started GatewayService");
            api.get("/actuator/health").is(503);

            try (var dialog = start("dialog-service", Ports.free(), postgres.jdbcUrl(), kafka.bootstrapServers())) {
                dialog.awaitOutput("Started DialogService");
                await().atMost(Duration.ofMinutes(1)).until(api::isUp);
                api.send("PUT", "/v1/skills/hello", Zips.of(Checkout.file("examples/hello/skill-package")))
                        .is(200);

                new User(api, "hello", "u").say("I like red").says("I will remember that you like red.");
                api.post("/v1/dev/clock", "{'advance': 'PT1M'}").is(404);
                api.put("/v1/skills/other?endpoint=http://127.0.0.2:1/", "{}")
                        .isProblem(400, "does not allow calls to 127.0.0.2");

                multicastSurvivesAKill(postgres.jdbcUrl(), kafka.bootstrapServers());
                connectionsSurviveAKill(dialog, postgres.jdbcUrl(), kafka.bootstrapServers());
            }
            api.get("/actuator/health").is(503);
        }
    }

    @Test
    void serviceRefusesToStartWithoutItsSecret() throws Exception {
        Servers servers = Servers.shared();
        Files.writeString(folder.resolve("spring.datasource.password"), servers.password());
        var environment =
                new HashMap<>(environment("dialog-service", Ports.free(), servers.jdbcUrl(), servers.kafka()));
        environment.put("SPRING_DATASOURCE_USERNAME", servers.user());

        try (var dialog = new Program(folder, environment, command("dialog-service"))) {
            assertThat(dialog.exitCode()).isEqualTo(1);
            assertThat(dialog.output()).contains("ANTIPHON_SECRET must be set");
        }
    }

    /** A locked inbox holds the multicast in the middle of a page's transaction, which is where the service dies. */
    private void multicastSurvivesAKill(String postgres, String kafka) throws Exception {
        Response published = api.send("PUT", "/v1/skills/postbox", Zips.of(Checkout.fixture("postbox")))
                .is(200);
        var backend = new Backend(Api.at(api.url()), published.at("/clientId"), published.at("/clientSecret"));
        var database = new DriverManagerDataSource(postgres, LocalPostgres.USER, "password");
        JdbcClient jdbc = JdbcClient.create(database);
        jdbc.sql("""
                insert into dialog.consents (skill_pk, user_id, permissions)
                select pk, 'u' || n, '{alexa::devices:all:notifications:write}' from dialog.skills, generate_series(1000, 5999) n where id = 'postbox'""").update();
        Supplier<JsonNode> multicast =
                () -> api.get("/v1/skills/postbox/multicasts").body().at("/multicasts/0");

        try (var events = start("events-publisher", Ports.free(), postgres, kafka);
                var blocker = database.getConnection();
                var statement = blocker.createStatement()) {
            events.awaitOutput("Started EventsPublisher");
            blocker.setAutoCommit(false);
            statement.execute("insert into events.inboxes values ('default/postbox', 'u3500', 0, 0, now())");
            backend.publish(Backend.event(null)
                            .put("expiryTime", Instant.now().plusSeconds(3600).toString()))
                    .is(202);
            await().atMost(Platform.PATIENCE)
                    .until(() -> jdbc.sql("select exists (select from pg_locks where not granted)")
                            .query(Boolean.class)
                            .single());
            assertThat(multicast.get().get("reached").asInt()).isEqualTo(2000);
            events.process().destroyForcibly().waitFor();
            blocker.rollback();
        }
        try (var events = start("events-publisher", Ports.free(), postgres, kafka)) {
            events.awaitOutput("Started EventsPublisher");
            await().atMost(Platform.PATIENCE)
                    .until(() -> multicast.get().path("done").asBoolean(false));

            assertThat(multicast.get().get("reached").asInt()).isEqualTo(5000);
            assertThat(jdbc.sql(
                                    "select count(*), count(distinct user_id) as users, max(notified) from events.inbox_items join events.inboxes using (skill, user_id)")
                            .query()
                            .singleRow()
                            .values())
                    .containsExactly(5000L, 5000L, 1);
            alertsSurviveAKill(postgres, kafka, database);
        }
    }

    /** The service dies in the middle of ringing, held there by a lock on its outbox. Two instances then take over at once. */
    private void alertsSurviveAKill(String postgres, String kafka, DataSource database) throws Exception {
        JdbcClient jdbc = JdbcClient.create(database);
        try (var doomed = start("alerts-service", Ports.free(), postgres, kafka);
                var blocker = database.getConnection();
                var statement = blocker.createStatement()) {
            doomed.awaitOutput("Started AlertsService");
            String id = Alerts.of(new User(api, "postbox", "u1000")).start("PT1H", "");
            blocker.setAutoCommit(false);
            statement.execute("lock table alerts.outbox in share mode");
            jdbc.sql("""
    insert into alerts.alerts (id, skill, user_id, kind, state, due_at, created_at)
    select copy, skill, 'u' || n, kind, replace(state::text, id::text, copy::text)::json, created_at, created_at
    from alerts.alerts, (select n, gen_random_uuid() as copy from generate_series(1000, 5999) n) copies where id = ?::uuid""").param(id).update();
            await().atMost(Platform.PATIENCE)
                    .until(() -> jdbc.sql("select exists (select from pg_locks where not granted)")
                            .query(Boolean.class)
                            .single());
            doomed.process().destroyForcibly().waitFor();

            var another = new HashMap<>(environment("alerts-service", Ports.free(), postgres, kafka));
            another.put("ANTIPHON_MESSAGING_INSTANCE", "second");
            try (var first = start("alerts-service", Ports.free(), postgres, kafka);
                    var second = new Program(folder, another, command("alerts-service"))) {
                first.awaitOutput("Started AlertsService");
                second.awaitOutput("Started AlertsService");
                blocker.rollback();
                await().atMost(Platform.PATIENCE)
                        .until(() ->
                                jdbc.sql("select count(distinct user_id) from events.inbox_items where type = 'TIMER'")
                                                .query(Integer.class)
                                                .single()
                                        == 5000);
            }
        }
        assertThat(jdbc.sql("select count(*) from events.inbox_items where type = 'TIMER'")
                        .query(Integer.class)
                        .single())
                .isEqualTo(5000);
        assertThat(jdbc.sql("select max((state->'rings'->>'count')::int) from alerts.alerts")
                        .query(Integer.class)
                        .single())
                .isOne();
    }

    /** Both services die while a Node requester waits for a Java provider, once in web chat and once in a bot's. */
    private void connectionsSurviveAKill(Program dialog, String postgres, String kafka) throws Exception {
        Files.write(folder.resolve("skills/default/counting.jar"), Platform.jarOf(Counting.class));
        try (var tasks = start("task-service", Ports.free(), postgres, kafka);
                var node = new NodeRequester("counting")) {
            tasks.awaitOutput("Started TaskService");
            api.send("PUT", "/v1/skills/counting", Counting.zip()).is(200);
            node.publish(api, "launcher");
            api.put("/v1/skills/launcher/channels/web-chat", "{'origins': ['https://example.com']}")
                    .is(204);
            Api browser = Api.at(api.url())
                    .withToken(api.post("/v1/skills/launcher/users/w/chat-tokens", "{}")
                            .at("/accessToken"));
            List<UnaryOperator<String>> chats = List.of(
                    text -> browser.post("/v1/skills/launcher/channels/web-chat", "{'text': '" + text + "'}")
                            .is(200)
                            .at("/text"),
                    text -> api.post(
                                    "/v1/skills/launcher/channels/bot-framework",
                                    "{'type': 'message', 'id': '%s', 'channelId': 'test', 'deliveryMode': 'expectReplies', 'text': '%s', 'from': {'id': 'b'}, 'recipient': {'id': 'bot'}, 'conversation': {'id': 'c'}}"
                                            .formatted(Platform.unique("a"), text))
                            .is(200)
                            .at("/activities/0/text"));
            chats.forEach(chat -> assertThat(
                            Stream.of("lift off", "yes", "next").map(chat).toList())
                    .endsWith("3", "2"));

            dialog.process().destroyForcibly().waitFor();
            tasks.process().destroyForcibly().waitFor();
            try (var dialogAgain = start("dialog-service", Ports.free(), postgres, kafka);
                    var tasksAgain = start("task-service", Ports.free(), postgres, kafka)) {
                dialogAgain.awaitOutput("Started DialogService");
                tasksAgain.awaitOutput("Started TaskService");
                await().atMost(Platform.PATIENCE).until(api::isUp);

                chats.forEach(chat -> assertThat(Stream.of("next", "next").map(chat))
                        .containsExactly("1", "Zero. Returning you to rocket. " + NodeRequester.RESUMED));
                await().atMost(Platform.PATIENCE)
                        .untilAsserted(() -> assertThat(api.get("/v1/skills/launcher/users/w/connections")
                                        .body()
                                        .at("/connections/0/history")
                                        .findValuesAsString("state"))
                                .containsExactly("ASKING", "RUNNING", "COMPLETED"));
            }
        }
    }

    private Program start(String service, int port, String postgres, String kafka) throws IOException {
        return new Program(folder, environment(service, port, postgres, kafka), command(service));
    }

    /** The file's own values, with this machine's addresses and folders in place of the containers'. */
    private Map<String, String> environment(String service, int port, String postgres, String kafka)
            throws IOException {
        JsonNode compose =
                Json.MAPPER.valueToTree(new Yaml().load(Files.readString(Checkout.file("docker-compose.yml"))));
        var environment = new HashMap<>(Map.of(
                "SERVER_ADDRESS",
                "127.0.0.1",
                "SERVER_PORT",
                String.valueOf(port),
                "ANTIPHON_MESSAGING_INSTANCE",
                "only"));
        compose.at("/services/" + service + "/environment")
                .forEachEntry((name, value) -> environment.put(
                        name,
                        value.asString()
                                .replaceAll("\\$\\{\\w+:-(.*)}", "$1")
                                .replace("jdbc:postgresql://postgres/postgres", postgres)
                                .replace("kafka:9092", kafka)
                                .replace("/secrets/", folder + "/")
                                .replaceFirst("^/skills$", folder + "/skills")));
        if (service.equals("dialog-service")) {
            environment.put("ANTIPHON_OUTBOUND_ALLOW", "127.0.0.1");
        }
        return environment;
    }

    private static List<String> command(String service) throws IOException {
        try (Stream<Path> built = Files.list(Checkout.file(service + "/target"))) {
            Path jar = built.filter(file -> file.toString().endsWith("-exec.jar"))
                    .findFirst()
                    .orElseThrow();
            return List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-Xmx300m",
                    "-XX:TieredStopAtLevel=1",
                    "-jar",
                    jar.toString());
        }
    }
}
