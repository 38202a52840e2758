package io.antiphon.testing;

import io.antiphon.embedded.FreePorts;
import io.antiphon.embedded.LocalKafka;
import io.antiphon.embedded.LocalPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.util.FileSystemUtils;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.kafka.KafkaContainer;
import org.testcontainers.postgresql.PostgreSQLContainer;

/**
 * The Postgres and Kafka servers that all tests in a JVM share. They run in containers if Docker is available, and are
 * embedded otherwise.
 */
public record TestServers(String jdbcUrl, String user, String password, String kafka) {

    private static @Nullable TestServers shared;

    public static synchronized TestServers shared() {
        if (shared == null) {
            shared = DockerClientFactory.instance().isDockerAvailable() ? inContainers() : embedded();
        }
        return shared;
    }

    /** Returns the Spring properties that connect a service to these servers. */
    public Map<String, Object> properties() {
        return Map.of(
                "spring.datasource.url", jdbcUrl,
                "spring.datasource.username", user,
                "spring.datasource.password", password,
                "spring.kafka.bootstrap-servers", kafka);
    }

    private static TestServers inContainers() {
        var postgres = new PostgreSQLContainer("postgres:17");
        var kafka = new KafkaContainer("apache/kafka:4.1.0").withEnv("KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS", "0");
        postgres.start();
        kafka.start();
        return new TestServers(
                postgres.getJdbcUrl(), postgres.getUsername(), postgres.getPassword(), kafka.getBootstrapServers());
    }

    private static TestServers embedded() {
        try {
            Path folder = Files.createTempDirectory("antiphon-test");
            String password = UUID.randomUUID().toString();
            // Each server takes seconds to start, so they start at the same time.
            var startingPostgres = CompletableFuture.supplyAsync(
                    () -> startPostgres(folder, password), task -> new Thread(task).start());
            var kafka = LocalKafka.start(folder.resolve("kafka"), FreePorts.next());
            LocalPostgres postgres = startingPostgres.join();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(postgres, kafka, folder)));
            return new TestServers(postgres.jdbcUrl(), LocalPostgres.USER, password, kafka.bootstrapServers());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static LocalPostgres startPostgres(Path folder, String password) {
        try {
            return LocalPostgres.start(folder.resolve("postgres"), FreePorts.next(), password);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void stop(LocalPostgres postgres, LocalKafka kafka, Path folder) {
        try {
            postgres.close();
            kafka.close();
            FileSystemUtils.deleteRecursively(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
