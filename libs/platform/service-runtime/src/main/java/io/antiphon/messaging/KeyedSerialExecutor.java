package io.antiphon.messaging;

import io.antiphon.messages.ServiceException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Runs each job on a virtual thread of its own: one at a time and in order within a lane, side by side across them. */
final class KeyedSerialExecutor {

    private final int maxInFlight;
    private final int maxPerLane;
    private final Semaphore permits;
    private final Map<String, Tail> tails = new ConcurrentHashMap<>();

    /** The last job in a lane, and the number of jobs in it. */
    private record Tail(CompletableFuture<Void> done, int length) {}

    interface Job {
        /**
         * Does the job.
         *
         * @param itsTurn false if the job's patience ran out first. Those before it are then still running
         */
        void run(boolean itsTurn);
    }

    KeyedSerialExecutor(int maxInFlight, int maxPerLane) {
        this.maxInFlight = maxInFlight;
        this.maxPerLane = maxPerLane;
        this.permits = new Semaphore(maxInFlight);
    }

    /**
     * Never waits. Called by one thread only.
     *
     * @param lane null to run at once
     * @throws ServiceException if there is no room
     */
    void submit(@Nullable String lane, Duration patience, Job job) {
        Tail before = lane == null ? null : tails.get(lane);
        if (before != null && before.length() >= maxPerLane) {
            throw ServiceException.notRun(
                    "%d requests for the same user or skill are already waiting (antiphon.messaging.max-per-lane)."
                            .formatted(maxPerLane));
        }
        if (!permits.tryAcquire()) {
            throw ServiceException.notRun(
                    "The service is already holding %d requests (antiphon.messaging.max-in-flight)."
                            .formatted(maxInFlight));
        }
        var done = new CompletableFuture<Void>();
        if (lane != null) {
            tails.compute(lane, (name, tail) -> new Tail(done, tail == null ? 1 : tail.length() + 1));
        }
        Thread.startVirtualThread(() -> {
            try {
                job.run(before == null || awaitCompletion(before.done(), patience));
            } finally {
                release(lane, before, done);
            }
        });
    }

    int inFlight() {
        return maxInFlight - permits.availablePermits();
    }

    /** Waits for every job to end. Gives false if some are still running. */
    boolean drain(Duration patience) throws InterruptedException {
        boolean drained = permits.tryAcquire(maxInFlight, patience.toMillis(), TimeUnit.MILLISECONDS);
        if (drained) {
            permits.release(maxInFlight);
        }
        return drained;
    }

    private void release(@Nullable String lane, @Nullable Tail before, CompletableFuture<Void> done) {
        if (before != null) {
            // A job that gave up waiting must not let the next one overtake those before it.
            before.done().join();
        }
        if (lane != null) {
            tails.computeIfPresent(
                    lane, (name, tail) -> tail.length() == 1 ? null : new Tail(tail.done(), tail.length() - 1));
        }
        permits.release();
        done.complete(null);
    }

    private static boolean awaitCompletion(Future<Void> job, Duration patience) {
        try {
            job.get(patience.toMillis(), TimeUnit.MILLISECONDS);
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } catch (ExecutionException | TimeoutException e) {
            return false;
        }
    }
}
