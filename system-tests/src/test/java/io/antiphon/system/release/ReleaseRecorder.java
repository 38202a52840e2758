package io.antiphon.system.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.embedded.FreePorts;
import io.antiphon.system.support.ChildProcess;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.testing.channel.FakePlatforms;
import io.antiphon.testing.http.TestHttpClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import tools.jackson.databind.JsonNode;

/**
 * Records the current checkout as a release: its data, its messages and its public names. The build does not run this
 * class unless it is named. The README in {@code src/test/releases} has the command.
 */
class ReleaseRecorder {
    /** No release knows this version of a fact, so a fact with this version becomes a dead letter. */
    private static final int UNKNOWN_VERSION = 999;

    private final PinnedRelease release = new PinnedRelease(System.getProperty("release"));
    private final int port = FreePorts.next();
    private final TestHttpClient anyone = TestHttpClient.at("http://127.0.0.1:" + port);

    @Test
    void record(@TempDir Path temporary) throws Exception {
        assertThat(release.version()).as("The version, from -Drelease").isNotBlank();
        Path data = temporary.resolve("data");
        try (var server = new PartnerServer(anyone);
                ChildProcess devMode = startDevMode(temporary, data)) {
            devMode.awaitOutput("Antiphon is ready");
            var scenario = new RecordedScenario(anyone, read(data, "admin-key"), server);
            scenario.run();
            recordNames();
            recordDatabase(data, scenario);
            write(
                    PinnedRelease.CLIENT_VALUES,
                    scenario.clientValues()
                                    .put("partnerServer", server.url())
                                    .put("recordedAt", Instant.now().toString())
                                    .toPrettyString()
                            + "\n");
        }
        write(
                PinnedRelease.MESSAGES,
                lines(KafkaSamples.select(data.resolve("kafka")).stream()
                        .filter(sample -> sample.at("/envelope/version").asInt(0) != UNKNOWN_VERSION)
                        .map(JsonNode::toString)));
        recordDataFolder(data);
    }

    /** Every address of Amazon, Google and Microsoft is replaced with that of a fake on loopback. */
    private ChildProcess startDevMode(Path temporary, Path data) throws IOException {
        Map<String, Object> settings = new HashMap<>(FakePlatforms.properties(temporary));
        settings.put("antiphon.outbound.allow", "127.0.0.1");
        String options = settings.entrySet().stream()
                .map(setting -> "-D" + setting.getKey() + "=" + setting.getValue())
                .collect(Collectors.joining(" "));
        return ChildProcess.antiphon(
                temporary,
                Map.of("ANTIPHON_JAVA_OPTS", options),
                "dev",
                "--port=" + port,
                "--data=" + data,
                RepositoryFiles.file("examples/table-booking").toString());
    }

    private void recordNames() throws Exception {
        Map<String, SortedSet<String>> lists = Map.of(
                "routes", PublicNames.routes(anyone),
                "openapi", PublicNames.openApi(anyone),
                "commands", PublicNames.commands(),
                "settings", PublicNames.settings(),
                "environment-variables", PublicNames.environmentVariables(),
                "chart-values", PublicNames.chartValues(),
                "node-exports", PublicNames.nodeExports(),
                "java-signatures", JavaSignatures.lines(),
                "message-fields", MessageFormats.distinctPaths());
        for (var list : lists.entrySet()) {
            write(PinnedRelease.NAMES + "/" + list.getKey() + ".txt", lines(list.getValue().stream()));
        }
    }

    private void recordDatabase(Path data, RecordedScenario scenario) throws IOException, SQLException {
        String postgresPort =
                Files.readAllLines(data.resolve("postgres/data/postmaster.pid")).get(3);
        String url = "postgresql://127.0.0.1:" + postgresPort + "/postgres";
        String password = read(data, "postgres-password");
        try (Connection connection = DriverManager.getConnection("jdbc:" + url, "postgres", password)) {
            JdbcClient jdbc = JdbcClient.create(new SingleConnectionDataSource(connection, true));
            causeDeadLetter(jdbc);
            leaveFactsInOutboxes(jdbc, scenario);
            deleteBulkyRows(jdbc);
            Path dump = data.resolveSibling("dump.sql");
            // The escape format keeps the JSON in binary columns readable.
            var environment = Map.of("PGPASSWORD", password, "PGOPTIONS", "-c bytea_output=escape");
            var command = List.of("pg_dump", "--username=postgres", "--no-owner", "--inserts", "--file=" + dump, url);
            new ChildProcess(data, environment, command).awaitExit(0);
            // Comments are half of the file, and JDBC cannot run psql's backslash commands.
            write(PinnedRelease.DATABASE, Files.readString(dump).replaceAll("(?m)^(--.*|\\\\(un)?restrict .*|)\n", ""));
        }
    }

    private static void causeDeadLetter(JdbcClient jdbc) {
        jdbc.sql("""
                insert into dialog.outbox (dead_letter, key, body, envelope) values (false, 'key', '{}', convert_to(json_build_object(
                    'type', 'SkillPublished', 'version', ?, 'id', gen_random_uuid(), 'subject', '', 'occurredAt', now())::text, 'UTF8'))""").param(UNKNOWN_VERSION).update();
        RecordedScenario.waitUntil(() -> hasRows(jdbc, "events.dead_letters") && !hasRows(jdbc, "events.outbox"));
    }

    /** A relay sends nothing while another connection holds its lock, so new facts stay in the outbox. */
    private static void leaveFactsInOutboxes(JdbcClient jdbc, RecordedScenario scenario) {
        List<String> outboxes = List.of("dialog.outbox", "alerts.outbox", "lists.outbox");
        outboxes.forEach(outbox -> jdbc.sql("select pg_advisory_lock(?::regclass::oid::bigint)")
                .param(outbox)
                .query()
                .singleRow());
        scenario.causeFacts();
        RecordedScenario.waitUntil(() -> outboxes.stream().allMatch(outbox -> hasRows(jdbc, outbox)));
    }

    /** Keeps the fixture small. The platform trains a missing model again, and no test repeats the other requests. */
    private static void deleteBulkyRows(JdbcClient jdbc) {
        // An English model has 384 numbers for each sample, and a German model has the same format without them.
        jdbc.sql("delete from dialog.trained_models where locale not like 'de-%'")
                .update();
        for (String schema : List.of("gateway", "dialog", "events", "alerts", "lists", "tasks")) {
            // The id of a receipt is a UUID unless the request had an idempotency key.
            jdbc.sql("""
                    delete from %1$s.receipts where length(id) = 36
                    and id not in (select id from %1$s.receipts order by expires_at desc limit 3)""".formatted(schema)).update();
        }
    }

    /** Copies the small files. The dump and the message samples stand for the files of Postgres and Kafka. */
    private void recordDataFolder(Path data) throws IOException {
        try (Stream<Path> files = Files.walk(data)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = data.relativize(file).toString();
                if (!name.matches("antiphon\\.log|(postgres|kafka)/.*")
                        || name.matches("postgres/data/PG_VERSION|kafka/meta\\.properties")) {
                    write(PinnedRelease.DATA_FOLDER + "/" + name, Files.readAllBytes(file));
                }
            }
        }
    }

    private static boolean hasRows(JdbcClient jdbc, String table) {
        return jdbc.sql("select exists (select from " + table + ")")
                .query(Boolean.class)
                .single();
    }

    private static String read(Path folder, String name) throws IOException {
        return Files.readString(folder.resolve(name)).strip();
    }

    private static String lines(Stream<String> lines) {
        return lines.collect(Collectors.joining("\n", "", "\n"));
    }

    private void write(String name, String text) throws IOException {
        write(name, text.getBytes(UTF_8));
    }

    private void write(String name, byte[] content) throws IOException {
        Path file = release.file(name);
        Files.createDirectories(file.getParent());
        Files.write(file, content);
    }
}
