package io.antiphon.embedded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/**
 * Stops a Postgres server that was left running when its JVM was killed, so that a new server can use the same folder.
 */
final class OrphanedPostgresCleaner {

    private static final Duration STOP_TIMEOUT = Duration.ofSeconds(60);
    private static final Duration POLL_INTERVAL = Duration.ofMillis(50);

    private OrphanedPostgresCleaner() {}

    static void cleanUp(Path data) throws IOException {
        Path pidFile = data.resolve("postmaster.pid");
        if (!Files.exists(pidFile)) {
            return;
        }
        Optional<ProcessHandle> server = Files.readString(pidFile)
                .lines()
                .findFirst()
                .filter(pid -> pid.matches("\\d{1,10}"))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                .filter(process -> isPostgresFor(process, data));
        if (server.isPresent()) {
            stop(server.get(), pidFile);
        } else {
            // After a reboot, another program may have this process id. Postgres would then not start.
            Files.deleteIfExists(pidFile);
        }
    }

    private static boolean isPostgresFor(ProcessHandle process, Path data) {
        String commandLine = process.info().commandLine().orElse("");
        return commandLine.contains("postgres -D " + data + " ");
    }

    private static void stop(ProcessHandle server, Path pidFile) throws IOException {
        try {
            // SIGINT, which Java cannot send, makes Postgres stop cleanly without waiting for its clients.
            new ProcessBuilder("sh", "-c", "kill -INT " + server.pid()).start().waitFor();
            for (long pollsLeft = STOP_TIMEOUT.dividedBy(POLL_INTERVAL);
                    Files.exists(pidFile) && server.isAlive();
                    pollsLeft--) {
                if (pollsLeft == 0) {
                    throw new IOException(
                            "The Postgres of an earlier run, process %d, does not stop. End it and start again."
                                    .formatted(server.pid()));
                }
                Thread.sleep(POLL_INTERVAL);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("Interrupted while stopping the Postgres of an earlier run", e);
        }
    }
}
