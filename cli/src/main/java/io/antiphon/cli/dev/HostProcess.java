package io.antiphon.cli.dev;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.cli.folder.UserException;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A running {@code antiphon-node}. It exits when its input closes, so it ends with this JVM even after a kill -9. */
final class NodeProcess implements AutoCloseable {

    private static final String LISTENING = "antiphon-node listening on ";
    private static final Duration TIME_TO_START = Duration.ofSeconds(60);
    private static final Duration TIME_TO_STOP = Duration.ofSeconds(10);

    private final Process process;

    private NodeProcess(Process process) {
        this.process = process;
    }

    /** Waits until it listens. Whatever the skill prints goes to the log. */
    static NodeProcess start(NodeCode code, int port, Map<String, String> environment, Consumer<String> log)
            throws IOException {
        return start(
                List.of(code.skill().toString(), "--port", String.valueOf(port), "--exit-with-stdin"),
                NodeCode.host(),
                environment,
                log);
    }

    /** The same for a module whose default export answers HTTP requests. */
    static NodeProcess startBackend(Path module, int port, Consumer<String> log) throws IOException {
        return start(
                List.of(module.toAbsolutePath().toString(), String.valueOf(port)),
                Path.of(NodeCode.host()).resolveSibling("dev-backend.js").toString(),
                Map.of(),
                log);
    }

    private static NodeProcess start(
            List<String> arguments, String script, Map<String, String> environment, Consumer<String> log)
            throws IOException {
        var builder = new ProcessBuilder(Stream.concat(Stream.of("node", script), arguments.stream())
                        .toList())
                .redirectErrorStream(true);
        builder.environment().keySet().removeAll(List.of("ANTIPHON_ADMIN_KEY", "ANTIPHON_SECRET"));
        // Off AWS there is no instance role to find, and the SDK would spend the turn looking for one.
        builder.environment().putIfAbsent("AWS_EC2_METADATA_DISABLED", "true");
        builder.environment().putAll(environment);
        Process process = builder.start();
        var listening =
                new CompletableFuture<Boolean>().completeOnTimeout(false, TIME_TO_START.toSeconds(), TimeUnit.SECONDS);
        Thread.ofPlatform().name("node-output").daemon().start(() -> relay(process, listening, log));
        if (!listening.join()) {
            process.destroyForcibly();
            throw new UserException("The skill's code did not start.");
        }
        return new NodeProcess(process);
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** Leaves a moment for a turn that has just chosen this process, and has not reached it yet. */
    void closeSoon() {
        CompletableFuture.delayedExecutor(2, TimeUnit.SECONDS, Thread::startVirtualThread)
                .execute(this::close);
    }

    @Override
    public void close() {
        process.toHandle().destroy();
        process.onExit()
                .completeOnTimeout(process, TIME_TO_STOP.toSeconds(), TimeUnit.SECONDS)
                .join()
                .destroyForcibly();
    }

    private static void relay(Process process, CompletableFuture<Boolean> listening, Consumer<String> log) {
        try (BufferedReader output = process.inputReader(UTF_8)) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                if (!line.contains(LISTENING) || !listening.complete(true)) {
                    log.accept(line);
                }
            }
        } catch (IOException e) {
            // The process was ended, and its output with it.
        } finally {
            listening.complete(false);
        }
    }
}
