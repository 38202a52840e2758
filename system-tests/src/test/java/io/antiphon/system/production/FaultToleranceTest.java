package io.antiphon.system.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.antiphon.embedded.FreePorts;
import io.antiphon.messages.EncryptedText;
import io.antiphon.secrets.Encryptor;
import io.antiphon.secrets.PlatformSecret;
import io.antiphon.skillpackage.files.PackageLimits;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.system.production.ProcessCluster.Instance;
import io.antiphon.system.support.AlertsApiClient;
import io.antiphon.system.support.ChildProcess;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.system.support.SkillBackendClient;
import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.Timeouts;
import io.antiphon.system.support.User;
import io.antiphon.testing.http.LoopbackHttpServer;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.TestHttpClient;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Injects faults into an installation like that of the Compose file, with a second gateway, dialog-service and
 * alerts-service. Set {@code -Dfaults.rounds} for a longer run, and {@code -Dfaults.seed} for different faults.
 */
@Tag("alone")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FaultToleranceTest {
    private static final List<String> SERVICES = List.of(
            "gateway-service", "dialog-service", "alerts-service", "events-publisher", "lists-service", "task-service");
    private static final List<String> SCHEMAS = List.of("gateway", "dialog", "alerts", "events", "lists", "tasks");
    private static final String NEXT_SECRET = "the secret that the platform is changing to";
    private static final Duration TO_RECOVER = Duration.ofMinutes(3);

    private final Queue<String> spans = new ConcurrentLinkedQueue<>();
    private final LoopbackHttpServer collector = new LoopbackHttpServer(exchange -> {
        spans.add(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.ISO_8859_1));
        LoopbackHttpServer.answer(exchange, 200, "");
    });
    private final int bankPort = FreePorts.next();
    private final Map<String, String> settings = new HashMap<>(Map.of(
            "ANTIPHON_LIMITS_DEADLINE", "5s",
            "ANTIPHON_EVENTS_PER_DAY", "100000",
            "ANTIPHON_TASKS_MAX_ROUTINES", "100000",
            "ANTIPHON_ALERTS_MAX_TIMERS", "100000",
            "ANTIPHON_OTHER_SECRETS", NEXT_SECRET,
            "ANTIPHON_TRACES_ENDPOINT", collector.url() + "/v1/traces",
            "ANTIPHON_TRACES_SHARE", "1",
            "ANTIPHON_SKILL__DEFAULT__BANK_BALANCE__BACKEND", "http://127.0.0.1:" + bankPort));
    private final Map<String, Instance> victims = new HashMap<>();
    private ProcessCluster cluster;
    private List<TestHttpClient> gateways;
    private TestHttpClient api;
    private ChildProcess examples;

    @BeforeAll
    @Timeout(value = 8, unit = TimeUnit.MINUTES)
    void start(@TempDir Path folder) throws IOException {
        cluster = new ProcessCluster(folder);
        for (String service : SERVICES) {
            victims.put(service, cluster.start(service, settings));
        }
        for (String service : SERVICES.subList(0, 3)) {
            cluster.start(service, settings);
        }
        cluster.instances().forEach(Instance::ready);
        api = cluster.api(cluster.instances().get(SERVICES.size()));
        gateways = List.of(cluster.api(victims.get("gateway-service")), api);
        examples = startExamples(Files.createDirectory(folder.resolve("packages")));
    }

    @AfterAll
    void stop() throws IOException {
        Optional.ofNullable(examples).ifPresent(ChildProcess::close);
        cluster.close();
        collector.close();
    }

    @Test
    @Order(1)
    void examplesAnswer() {
        var customer = new User(api, "bank-balance", "u");
        customer.set("'accessToken': 'a-token'").is(200);

        assertThat(customer.say("what is my savings balance").at("/text")).contains("$8,000.00");
        new User(api, "coffee-shop", "u").say("I would like a latte").says("What size latte?");
        new User(api, "word-game", "u").launch().says("Welcome to Opposites. What is the opposite of hot?");
    }

    @Test
    @Order(2)
    void eachDatabaseRoleCanAccessOnlyItsOwnSchema() throws IOException {
        for (String own : SCHEMAS) {
            JdbcClient jdbc = JdbcClient.create(cluster.database(own));
            assertThat(jdbc.sql(
                                    "select nspname from pg_namespace where nspname = any (?) and has_schema_privilege(oid, 'usage') or has_schema_privilege(oid, 'create') and nspname !~ '^pg_'")
                            .param(SCHEMAS.toArray(String[]::new))
                            .query(String.class)
                            .list())
                    .containsExactly(own);
        }
    }

    @Test
    @Order(3)
    void oneTraceFollowsATurnThroughTheServicesAndNamesNoUser() {
        var cook = new User(api, "kitchen", "a-traced-user");
        cook.set(AlertsApiClient.PERMISSIONS).is(200);
        cook.say("set a timer for one hour").is(200);

        await().atMost(Timeouts.CONDITION)
                .untilAsserted(() -> assertThat(OtlpSpanReader.byTrace(spans).values())
                        .anySatisfy(trace -> assertThat(trace)
                                .contains(
                                        "gateway-service /v1/skills/{skill}/turns",
                                        "dialog-service TakeTurn",
                                        "dialog-service skill kitchen",
                                        "alerts-service CallAlerts")));
        assertThat(spans).noneMatch(batch -> batch.contains("a-traced-user"));
    }

    @Test
    @Order(4)
    @Timeout(value = 2, unit = TimeUnit.HOURS)
    void nothingAcknowledgedIsLostOrDoneTwiceWhateverFails() throws IOException {
        var dice = new Random(Long.getLong("faults.seed", 12));
        Response credentials = api.post("/v1/skills/parcel-locker/secret", "{}").is(200);
        var backend = new SkillBackendClient(
                TestHttpClient.at(api.url()), credentials.at("/clientId"), credentials.at("/clientSecret"));
        List<RetryingWriteClient> clients = Stream.of(WriteOperation.values())
                .map(writeOperation ->
                        new RetryingWriteClient(writeOperation, gateways, backend, new Random(dice.nextLong())))
                .toList();
        // Each instance restarts with the new secret, while the others still encrypt with the old secret.
        settings.putAll(Map.of(
                "ANTIPHON_SECRET", NEXT_SECRET, "ANTIPHON_OTHER_SECRETS", cluster.secret("shared/antiphon.secret")));

        ScheduledExecutorService load = Executors.newScheduledThreadPool(clients.size());
        try {
            clients.forEach(
                    client -> assertThat((Future<?>) load.scheduleWithFixedDelay(client, 0, 100, TimeUnit.MILLISECONDS))
                            .isNotDone());
            awaitService(clients);
            for (int round = 0; round < Integer.getInteger("faults.rounds", 1); round++) {
                var faults = new ArrayList<>(Stream.concat(SERVICES.stream(), Stream.of("kafka", "postgres", "freeze"))
                        .toList());
                Collections.shuffle(faults, dice);
                for (String fault : faults) {
                    cause(fault, clients);
                    awaitService(clients);
                }
            }
            await().atMost(TO_RECOVER)
                    .until(() ->
                            clients.stream().filter(RetryingWriteClient::finish).count() == clients.size());
        } finally {
            load.close();
        }

        clients.forEach(client -> System.out.printf(
                "%s: %s acknowledged, %s tried again%n", client.chore, client.acknowledged, client.retries));
        assertThat(clients).flatMap(client -> client.unexpectedResponses).isEmpty();
        await().atMost(TO_RECOVER)
                .pollInterval(Duration.ofSeconds(1))
                .untilAsserted(() -> clients.forEach(RetryingWriteClient::assertAcknowledgedWritesAreStoredOnce));
    }

    @Test
    @Order(5)
    void dataEncryptedWithTheOldSecretCanBeReadWithOnlyTheNewSecret() throws IOException {
        victims.get("dialog-service").program().awaitOutput("have been encrypted with the current secret");
        var encryptor = new Encryptor(new PlatformSecret(NEXT_SECRET, List.of()));
        JdbcClient jdbc = JdbcClient.create(cluster.database("dialog"));

        assertThat(encryptor.decrypt(new EncryptedText(
                        jdbc.sql("select access_token from dialog.consents where access_token is not null")
                                .query(String.class)
                                .single())))
                .isEqualTo("a-token");
        assertThat(jdbc.sql("select package from dialog.skill_versions")
                        .query((row, n) -> encryptor.decrypt(row.getBytes(1)))
                        .list())
                .isNotEmpty()
                .allMatch(zip -> zip[0] == 'P');
    }

    @Test
    @Order(6)
    void everyMetricOfTheDashboardAndTheRulesIsServedAndNotInPublic() throws IOException {
        String served = cluster.instances().stream()
                .filter(each -> each.program().process().isAlive())
                .map(Instance::metrics)
                .collect(Collectors.joining());
        String used = Files.readString(RepositoryFiles.file("helm/files/dashboard.json"))
                + Files.readString(RepositoryFiles.file("helm/files/alerts.yaml"));

        assertThat(Pattern.compile("(antiphon|jvm|hikaricp)_\\w+")
                        .matcher(used)
                        .results()
                        .map(MatchResult::group)
                        .distinct())
                .hasSizeGreaterThan(10)
                .allSatisfy(name -> assertThat(served).contains("\n" + name + "{"));
        Stream.of("/metrics", "/actuator/prometheus", "/actuator/metrics")
                .forEach(path -> api.get(path).is(404));
        Stream.of("liveness", "readiness")
                .forEach(probe -> api.get("/actuator/health/" + probe).is(200));
    }

    @Test
    @Order(7)
    void stoppingFinishesTheTurnsThatAreRunning() throws Exception {
        var release = new Semaphore(0);
        try (var skill = new StubSkill(gateways.getFirst())) {
            skill.answers(call -> {
                release.acquireUninterruptibly();
                return StubSkill.count(call);
            });
            var turn = CompletableFuture.supplyAsync(skill.newUser()::launch, Thread::startVirtualThread);
            await().atMost(Timeouts.CONDITION).until(() -> !skill.calls().isEmpty());
            List<Instance> stopping = cluster.instances().stream()
                    .filter(each -> each.program().process().isAlive()
                            && (each.service().equals("dialog-service") || each.equals(victims.get("gateway-service"))))
                    .toList();

            stopping.forEach(each -> each.program().process().toHandle().destroy());
            stopping.forEach(each -> each.program().awaitOutput("Commencing graceful shutdown"));
            release.release();

            turn.get().says("Turn 1");
        }
    }

    @Test
    @Order(8)
    void logsAreJsonAndContainNoUtterancesOrSecrets() throws IOException {
        List<String> secrets = List.of(
                "Zebedee",
                "a-token",
                "eyJ",
                NEXT_SECRET,
                cluster.secret("gateway/antiphon.admin-key"),
                cluster.secret("shared/antiphon.secret"));

        assertThat(cluster.instances())
                .allSatisfy(instance -> assertThat(instance.program().output().lines())
                        .allSatisfy(line ->
                                assertThat(line).startsWith("{\"@timestamp\"").doesNotContain(secrets)));
    }

    @Test
    @Order(9)
    void everyTopicAndEveryTableThatGrowsByItselfHasARetention() throws Exception {
        try (Admin kafka = Admin.create(Map.of("bootstrap.servers", cluster.kafka()))) {
            var topics = kafka.listTopics().names().get().stream()
                    .map(name -> new ConfigResource(ConfigResource.Type.TOPIC, name))
                    .toList();
            assertThat(kafka.describeConfigs(topics).all().get().values())
                    .isNotEmpty()
                    .noneMatch(config -> config.get("retention.ms").isDefault());
        }
        List<String> lasting = JdbcClient.create(cluster.database("postgres"))
                .sql("""
                select table_name from information_schema.columns where table_schema = any (?) and table_name !~ 'schema_history|known_users'
                group by table_name having not bool_or(column_name = 'expires_at')""")
                .param(SCHEMAS.toArray(String[]::new))
                .query(String.class)
                .list();

        assertThat(Files.readString(RepositoryFiles.file("docs/operating/operations.md")))
                .contains(lasting.stream().map(table -> "`" + table + "`").toList());
    }

    private void cause(String fault, List<RetryingWriteClient> clients) throws IOException {
        switch (fault) {
            case "kafka" -> cluster.restartKafka();
            case "postgres" -> cluster.crashPostgres();
            case "freeze" -> {
                ProcessHandle frozen =
                        victims.get("dialog-service").program().process().toHandle();
                cluster.signal("STOP", frozen);
                try {
                    awaitMembers("antiphon.dialog.requests", 1);
                    awaitService(clients);
                } finally {
                    cluster.signal("CONT", frozen);
                }
                awaitMembers("antiphon.dialog.requests", 2);
            }
            default -> {
                victims.get(fault).kill();
                victims.put(
                        fault,
                        cluster.start(fault, victims.get(fault).port(), settings)
                                .ready());
            }
        }
    }

    private void awaitMembers(String group, int count) {
        try (Admin kafka = Admin.create(Map.of("bootstrap.servers", cluster.kafka()))) {
            await().atMost(TO_RECOVER)
                    .until(() -> kafka.describeConsumerGroups(List.of(group))
                                    .all()
                                    .get()
                                    .get(group)
                                    .members()
                                    .size()
                            == count);
        }
    }

    private static void awaitService(List<RetryingWriteClient> clients) {
        Map<RetryingWriteClient, Integer> before =
                clients.stream().collect(Collectors.toMap(client -> client, client -> client.acknowledged.get()));
        await().atMost(TO_RECOVER)
                .failFast(() -> assertThat(clients)
                        .flatMap(client -> client.unexpectedResponses)
                        .isEmpty())
                .untilAsserted(() -> assertThat(clients)
                        .allSatisfy(client -> assertThat(client.acknowledged.get() - before.get(client))
                                .as("%s", client.chore)
                                .isGreaterThan(5)));
    }

    private ChildProcess startExamples(Path packages) throws IOException {
        try (Stream<Path> all = Files.list(RepositoryFiles.file("examples"))) {
            for (Path example : all.toList()) {
                Files.write(
                        packages.resolve(example.getFileName() + ".zip"),
                        SkillFiles.fromPath(example, PackageLimits.DEFAULTS).toZip());
            }
        }
        var childProcess = new ChildProcess(
                RepositoryFiles.file(""),
                Map.of(
                        "ANTIPHON_URL",
                        api.url(),
                        "ADMIN_KEY_FILE",
                        cluster.secretFile("gateway/antiphon.admin-key").toString(),
                        "HOST",
                        "127.0.0.1",
                        "BANK_PORT",
                        String.valueOf(bankPort),
                        "COFFEE_SHOP_URL",
                        "http://127.0.0.1:" + FreePorts.next() + "/"),
                List.of("node", "deploy/examples.mjs", packages.toString()));
        childProcess.awaitOutput("antiphon-node listening");
        return childProcess;
    }
}
