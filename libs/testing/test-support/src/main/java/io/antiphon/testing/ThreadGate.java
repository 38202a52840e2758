package io.antiphon.testing;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;

/**
 * Blocks each thread that calls {@link #pass} until the test calls {@link #open}, so that the test controls the order
 * of events.
 */
public final class ThreadGate {

    private final Semaphore arrivals = new Semaphore(0);
    private final CompletableFuture<Boolean> open = new CompletableFuture<>();

    public void pass() {
        arrivals.release();
        open.join();
    }

    public void awaitArrivals(int count) throws InterruptedException {
        arrivals.acquire(count);
    }

    public void open() {
        open.complete(true);
    }
}
