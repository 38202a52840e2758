package io.antiphon.cli.dev;

import io.antiphon.cli.folder.CommandException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;

/** The parts that have been started, or are starting. They are stopped in reverse, whenever the stop comes. */
final class ComponentLifecycle {

    private static final Logger LOG = LoggerFactory.getLogger(ComponentLifecycle.class);

    private final DevTerminal terminal;
    private final List<CompletableFuture<? extends AutoCloseable>> parts = new ArrayList<>();
    private final CountDownLatch stopping = new CountDownLatch(1);

    /** A part that may still be starting. */
    interface PendingStart {
        /** Waits until it runs, or throws a {@link CommandException} that says why it does not. */
        void join();
    }

    ComponentLifecycle(DevTerminal terminal) {
        this.terminal = terminal;
    }

    /** Starts the part on a thread of its own. */
    synchronized PendingStart start(String name, Callable<? extends AutoCloseable> start) {
        requireNotStopping();
        var part = new CompletableFuture<AutoCloseable>();
        parts.add(part);
        Thread.ofPlatform().name("start " + name).start(() -> {
            try {
                AutoCloseable started = start.call();
                terminal.printStarted(name);
                part.complete(started);
            } catch (Exception | Error e) {
                LOG.info("{} did not start.", name, e);
                part.completeExceptionally(e);
            }
        });
        return () -> await(name, part);
    }

    /** For a part that its caller starts. */
    synchronized void add(AutoCloseable part) {
        requireNotStopping();
        parts.add(CompletableFuture.completedFuture(part));
    }

    /** Returns as soon as the stop has begun. */
    void awaitStop() throws InterruptedException {
        stopping.await();
    }

    void stop() {
        synchronized (this) {
            stopping.countDown();
        }

        DevLogging.disableTerminalOutput();
        for (var part : parts.reversed()) {
            try {
                // A part that is still starting is waited for, or Postgres could be left running.
                part.join().close();
            } catch (Exception e) {
                LOG.warn("A part did not stop cleanly. The next start recovers from that.", e);
            }
        }
    }

    private void requireNotStopping() {
        if (stopping.getCount() == 0) {
            throw new CommandException("The start was interrupted.");
        }
    }

    private static void await(String name, CompletableFuture<?> part) {
        try {
            part.join();
        } catch (CompletionException e) {
            String cause =
                    String.valueOf(NestedExceptionUtils.getMostSpecificCause(e).getMessage());
            throw new CommandException(
                    "%s did not start: %s The data folder's antiphon.log has more."
                            .formatted(name, cause.endsWith(".") ? cause : cause + "."),
                    e);
        }
    }
}
