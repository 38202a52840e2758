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

/**
 * Starts the components of dev mode in parallel, and stops them in reverse order. A stop may arrive at any time, even
 * during the start.
 */
final class ComponentLifecycle {

    private static final Logger LOG = LoggerFactory.getLogger(ComponentLifecycle.class);

    private final DevMessagePrinter terminal;
    private final List<CompletableFuture<? extends AutoCloseable>> parts = new ArrayList<>();
    private final CountDownLatch stopping = new CountDownLatch(1);

    /** A component that may still be starting. */
    interface PendingStart {
        /**
         * Waits until the component runs, or throws a {@link CommandException} with the reason why it did not start.
         */
        void join();
    }

    ComponentLifecycle(DevMessagePrinter terminal) {
        this.terminal = terminal;
    }

    /** Starts the component on its own thread. */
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

    /** Registers a component that the caller starts, so that it is stopped with the others. */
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
                // Wait for a component that is still starting. Otherwise Postgres could be left running.
                part.join().close();
            } catch (Exception e) {
                LOG.warn("A component did not stop cleanly. The next start recovers from that.", e);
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
                    "%s did not start: %s For details, see antiphon.log in the data folder."
                            .formatted(name, cause.endsWith(".") ? cause : cause + "."),
                    e);
        }
    }
}
