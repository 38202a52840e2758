package io.antiphon.testing;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;

/** Holds the threads that pass it until a test opens it, so that the test decides what happens first. */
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
