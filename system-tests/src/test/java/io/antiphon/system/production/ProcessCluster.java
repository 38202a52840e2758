package io.antiphon.system.production;

import static org.awaitility.Awaitility.await;

import io.antiphon.embedded.FreePorts;
import io.antiphon.embedded.LocalKafka;
import io.antiphon.embedded.LocalPostgres;
import io.antiphon.system.support.ChildProcess;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.TestHttpClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;

/**
 * Runs Postgres, Kafka and the services' jars as separate processes. The secrets, the database roles and each service's
 * environment come from the Compose file, with local addresses and folders in place of the containers'.
 */
final class ProcessCluster implements AutoCloseable {
    private final Path folder;
    private final int postgresPort = FreePorts.next();
    private final int kafkaPort = FreePorts.next();
    private final int firstGateway = FreePorts.next();
    private final List<Instance> instances = new ArrayList<>();
    private final Consumer<Properties> kafkaSettings;
    private LocalPostgres postgres;
    private LocalKafka kafka;

    record Instance(String service, int port, int metricsPort, ChildProcess program) implements AutoCloseable {
        Instance ready() {
            program.awaitOutput("Started \\w+ in");
            return this;
        }

        void kill() {
            program.process().destroyForcibly().onExit().join();
        }

        String metrics() {
            return TestHttpClient.at("http://127.0.0.1:" + metricsPort)
                    .get("/metrics")
                    .is(200)
                    .text();
        }

        @Override
        public void close() {
            program.close();
        }
    }

    ProcessCluster(Path folder) throws IOException {
        this(folder, settings -> {});
    }

    ProcessCluster(Path folder, Consumer<Properties> kafkaSettings) throws IOException {
        this.kafkaSettings = kafkaSettings;
        this.folder = folder;
        Path secrets = Files.createDirectory(folder.resolve("secrets"));
        new ChildProcess(
                        folder,
                        Map.of(),
                        List.of("sh", RepositoryFiles.file("deploy/secrets.sh").toString(), secrets.toString()))
                .awaitExit(0);
        // Postgres runs as a different user here than in its container.
        new ChildProcess(folder, Map.of(), List.of("chmod", "-R", "a+rX", folder.toString())).awaitExit(0);
        for (String skill : List.of("hello", "table-booking", "word-game")) {
            Files.copy(
                    RepositoryFiles.file("examples/%1$s/target/%1$s.jar".formatted(skill)),
                    Files.createDirectories(folder.resolve("skills/default")).resolve(skill + ".jar"));
        }
        startPostgres();
        startKafka();
        JdbcClient.create(database("postgres"))
                .sql(Files.readString(RepositoryFiles.file("helm/files/roles.sql"))
                        .replace("/secrets/", secrets + "/"))
                .update();
    }

    Path secretFile(String path) {
        return folder.resolve("secrets").resolve(path);
    }

    String secret(String path) throws IOException {
        return Files.readString(secretFile(path));
    }

    /** Connects as the superuser, or as the service that owns the named schema. */
    DataSource database(String who) throws IOException {
        return who.equals("postgres")
                ? new DriverManagerDataSource(postgres.jdbcUrl(), who, secret("postgres/password"))
                : new DriverManagerDataSource(
                        postgres.jdbcUrl(), "antiphon_" + who, secret(who + "/spring.datasource.password"));
    }

    String kafka() {
        return kafka.bootstrapServers();
    }

    TestHttpClient api(Instance gateway) throws IOException {
        return TestHttpClient.at("http://127.0.0.1:" + gateway.port()).withKey(secret("gateway/antiphon.admin-key"));
    }

    List<Instance> instances() {
        return instances;
    }

    Instance start(String service, Map<String, String> settings) throws IOException {
        boolean first =
                service.equals("gateway-service") && instances.stream().noneMatch(each -> each.port() == firstGateway);
        return start(service, first ? firstGateway : FreePorts.next(), settings);
    }

    Instance start(String service, int port, Map<String, String> settings) throws IOException {
        int metricsPort = FreePorts.next();
        Map<String, String> environment = composed(service);
        environment.putAll(Map.of(
                "SERVER_ADDRESS", "127.0.0.1",
                "SERVER_PORT", String.valueOf(port),
                "ANTIPHON_METRICS_ADDRESS", "127.0.0.1",
                "ANTIPHON_METRICS_PORT", String.valueOf(metricsPort),
                "ANTIPHON_OUTBOUND_ALLOW", "127.0.0.1"));
        environment.putAll(settings);
        var instance =
                new Instance(service, port, metricsPort, new ChildProcess(folder, environment, command(service)));
        instances.add(instance);
        return instance;
    }

    void restartKafka() throws IOException {
        kafka.close();
        startKafka();
    }

    /** Stops Postgres without letting it write anything, so that it must recover from its write-ahead log. */
    void crashPostgres() throws IOException {
        ProcessHandle server = ProcessHandle.of(
                        Long.parseLong(Files.readAllLines(folder.resolve("postgres/data/postmaster.pid"))
                                .getFirst()))
                .orElseThrow();
        signal("QUIT", server);
        await().until(() -> Files.notExists(folder.resolve("postgres/data/postmaster.pid")));
        postgres.close();
        startPostgres();
    }

    void signal(String name, ProcessHandle process) throws IOException {
        new ChildProcess(folder, Map.of(), List.of("sh", "-c", "kill -%s %d".formatted(name, process.pid())))
                .awaitExit(0);
    }

    @Override
    public void close() throws IOException {
        instances.forEach(Instance::kill);
        kafka.close();
        postgres.close();
    }

    private void startPostgres() throws IOException {
        postgres = LocalPostgres.start(folder.resolve("postgres"), postgresPort, secret("postgres/password"));
    }

    private void startKafka() throws IOException {
        kafka = LocalKafka.start(folder.resolve("kafka"), kafkaPort, kafkaSettings);
    }

    private Map<String, String> composed(String service) throws IOException {
        JsonNode compose =
                Json.MAPPER.valueToTree(new Yaml().load(Files.readString(RepositoryFiles.file("docker-compose.yml"))));
        var environment = new HashMap<String, String>();
        compose.requiredAt("/services/" + service + "/environment")
                .forEachEntry((name, value) -> environment.put(
                        name,
                        value.asString()
                                .replaceAll("\\$\\{\\w+:-(.*)}", "$1")
                                .replace("jdbc:postgresql://postgres/postgres", postgres.jdbcUrl())
                                .replace("kafka:9092", kafka.bootstrapServers())
                                .replace("gateway-service:8080", "127.0.0.1:" + firstGateway)
                                .replace("/secrets/", folder + "/secrets/")
                                .replaceFirst("^/sentence-models$", "none")
                                .replaceFirst("^/skills$", folder + "/skills")));
        return environment;
    }

    private static List<String> command(String service) throws IOException {
        var command = new ArrayList<>(
                List.of(ExtractedJars.JAVA, "@" + RepositoryFiles.file("deploy/jvm.options"), "-Xmx300m"));
        command.addAll(ChildProcess.FAST_START);
        command.addAll(List.of("-jar", ExtractedJars.of(service).toString()));
        return command;
    }
}
