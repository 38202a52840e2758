package io.antiphon.embedded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/** Postgres outlives a JVM that is killed. This clears the way for the next server in the same folder. */
final class OrphanedPostgresCleaner {

    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final Duration POLL = Duration.ofMillis(50);

    private OrphanedPostgresCleaner() {}

    static void clear(Path data) throws IOException {
        Path pidFile = data.resolve("postmaster.pid");
        if (!Files.exists(pidFile)) {
            return;
        }
        Optional<ProcessHandle> server = Files.readString(pidFile)
                .lines()
                .findFirst()
                .filter(pid -> pid.matches("\\d{1,10}"))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                .filter(process -> serves(process, data));
        if (server.isPresent()) {
            stop(server.get(), pidFile);
        } else {
            // After a reboot the number may be another program's, and Postgres would refuse to start.
            Files.deleteIfExists(pidFile);
        }
    }

    private static boolean serves(ProcessHandle process, Path data) {
        String commandLine = process.info().commandLine().orElse("");
        return commandLine.contains("postgres -D " + data + " ");
    }

    private static void stop(ProcessHandle server, Path pidFile) throws IOException {
        try {
            // SIGINT, which Java cannot send, makes Postgres stop cleanly without waiting for its clients.
            new ProcessBuilder("sh", "-c", "kill -INT " + server.pid()).start().waitFor();
            for (long left = PATIENCE.dividedBy(POLL); Files.exists(pidFile) && server.isAlive(); left--) {
                if (left == 0) {
                    throw new IOException(
                            "The Postgres of an earlier run, process %d, does not stop. End it and start again."
                                    .formatted(server.pid()));
                }
                Thread.sleep(POLL);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("Interrupted while stopping the Postgres of an earlier run", e);
        }
    }
}
