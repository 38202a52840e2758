package io.antiphon.embedded;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** A program that runs Postgres and Kafka until it is stopped, for services that run as separate processes. */
public final class LocalServers {
    private LocalServers() {}

    /**
     * The arguments are the data folder, the Postgres port and the Kafka port. The password is read from
     * {@code POSTGRES_PASSWORD}.
     */
    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        var postgres = LocalPostgres.start(
                folder.resolve("postgres"),
                Integer.parseInt(args[1]),
                requireNonNull(System.getenv("POSTGRES_PASSWORD")));
        var kafka = LocalKafka.start(folder.resolve("kafka"), Integer.parseInt(args[2]));
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try (postgres;
                    kafka) {
                System.out.println("Stopping");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }));
        System.out.println("Ready");
    }
}
