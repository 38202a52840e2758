package io.antiphon.cli.dev;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.cli.code.HostCommandLine;
import io.antiphon.cli.folder.CommandException;
import java.io.BufferedReader;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * A running Node, Python or Java host that serves a skill's code. The host exits when its standard input closes, so it
 * ends with this JVM even after a kill -9.
 */
final class SkillHostProcess implements AutoCloseable {

    private static final Pattern LISTENING = Pattern.compile("antiphon-[\\w-]+ listening on ");
    private static final Duration START_TIMEOUT = Duration.ofSeconds(60);
    private static final Duration STOP_TIMEOUT = Duration.ofSeconds(10);
    private static final int LINES_BEFORE_LISTENING = 30;

    private final Process process;
    private final Consumer<String> log;
    private final CountDownLatch listeningOrEnded = new CountDownLatch(1);
    private final Deque<String> startOutput = new ArrayDeque<>();
    private boolean listening;

    private SkillHostProcess(Process process, Consumer<String> log) {
        this.process = process;
        this.log = log;
    }

    /**
     * Starts the host and waits until it listens. The skill's output goes to the log, or into the exception if the host
     * does not start.
     */
    static SkillHostProcess start(HostCommandLine command, Consumer<String> log)
            throws IOException, InterruptedException {
        var builder = new ProcessBuilder(command.arguments()).redirectErrorStream(true);
        builder.environment().keySet().removeAll(List.of("ANTIPHON_ADMIN_KEY", "ANTIPHON_API_KEY", "ANTIPHON_SECRET"));
        // Outside AWS there is no instance role, and the AWS SDK would spend the whole turn looking for one.
        builder.environment().putIfAbsent("AWS_EC2_METADATA_DISABLED", "true");
        // The author's machine may have the AWS credentials of the live skill, and a local run must not change that
        // skill's data.
        builder.environment().putIfAbsent("ANTIPHON_STORAGE", "platform");
        builder.environment().putAll(command.environment());
        var host = new SkillHostProcess(builder.start(), log);
        Thread.ofPlatform().name("host-output").daemon().start(host::forwardOutput);
        try {
            host.requireListening(host.listeningOrEnded.await(START_TIMEOUT.toSeconds(), TimeUnit.SECONDS));
            return host;
        } catch (CommandException | InterruptedException e) {
            host.process.destroyForcibly();
            throw e;
        }
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** The delay lets a turn that was just routed to this process still reach it. */
    void closeAfterDelay() {
        CompletableFuture.delayedExecutor(2, TimeUnit.SECONDS, Thread::startVirtualThread)
                .execute(this::close);
    }

    @Override
    public void close() {
        process.toHandle().destroy();
        process.onExit()
                .completeOnTimeout(process, STOP_TIMEOUT.toSeconds(), TimeUnit.SECONDS)
                .join()
                .destroyForcibly();
    }

    private synchronized void requireListening(boolean inTime) {
        if (!listening) {
            String what = inTime
                    ? "The skill's code did not start."
                    : "The skill's code was still loading after %d s.".formatted(START_TIMEOUT.toSeconds());
            throw new CommandException((what + "\n" + String.join("\n", startOutput)).strip());
        }
    }

    private void forwardOutput() {
        try (BufferedReader output = process.inputReader(UTF_8)) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                handleOutputLine(line);
            }
        } catch (IOException e) {
            // The process was stopped, which closed its output.
        } finally {
            listeningOrEnded.countDown();
        }
    }

    private synchronized void handleOutputLine(String line) {
        if (listening) {
            log.accept(line);
        } else if (LISTENING.matcher(line).find()) {
            listening = true;
            startOutput.forEach(log);
            listeningOrEnded.countDown();
        } else {
            startOutput.addLast(line);
            if (startOutput.size() > LINES_BEFORE_LISTENING) {
                log.accept(startOutput.removeFirst());
            }
        }
    }
}
