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

/**
 * Runs each job on its own virtual thread. A lane is a named queue: jobs in the same lane run one at a time and in
 * order, and jobs in different lanes run in parallel.
 */
final class KeyedSerialExecutor {

    private final int maxInFlight;
    private final int maxPerLane;
    private final Semaphore permits;
    private final Map<String, Tail> tails = new ConcurrentHashMap<>();

    /** The completion of the last job in a lane, and the number of jobs in the lane. */
    private record Tail(CompletableFuture<Void> done, int length) {}

    interface Job {
        /**
         * Runs the job.
         *
         * @param timedOut true if the timeout passed while the job was queued. Earlier jobs in the lane are then still
         *     running, so this job must only report the timeout
         */
        void run(boolean timedOut);
    }

    KeyedSerialExecutor(int maxInFlight, int maxPerLane) {
        this.maxInFlight = maxInFlight;
        this.maxPerLane = maxPerLane;
        this.permits = new Semaphore(maxInFlight);
    }

    /**
     * Queues the job without blocking. Only one thread may call this method.
     *
     * @param lane the queue to wait in, or null to run immediately
     * @param timeout how long the job may wait for earlier jobs in its lane
     * @throws ServiceException if the lane or the executor is full
     */
    void submit(@Nullable String lane, Duration timeout, Job job) {
        Tail previous = lane == null ? null : tails.get(lane);
        if (previous != null && previous.length() >= maxPerLane) {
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
                job.run(previous != null && !awaitCompletion(previous.done(), timeout));
            } finally {
                release(lane, previous, done);
            }
        });
    }

    int inFlight() {
        return maxInFlight - permits.availablePermits();
    }

    /** Waits for all jobs to finish. Returns false if some are still running after the timeout. */
    boolean drain(Duration timeout) throws InterruptedException {
        boolean drained = permits.tryAcquire(maxInFlight, timeout.toMillis(), TimeUnit.MILLISECONDS);
        if (drained) {
            permits.release(maxInFlight);
        }
        return drained;
    }

    private void release(@Nullable String lane, @Nullable Tail previous, CompletableFuture<Void> done) {
        if (previous != null) {
            // A job that timed out must not let the next job start while earlier jobs are still running.
            previous.done().join();
        }
        if (lane != null) {
            tails.computeIfPresent(
                    lane, (name, tail) -> tail.length() == 1 ? null : new Tail(tail.done(), tail.length() - 1));
        }
        permits.release();
        done.complete(null);
    }

    private static boolean awaitCompletion(Future<Void> job, Duration timeout) {
        try {
            job.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } catch (ExecutionException | TimeoutException e) {
            return false;
        }
    }
}
