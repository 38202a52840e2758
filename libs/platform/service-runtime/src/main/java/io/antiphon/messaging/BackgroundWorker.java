package io.antiphon.messaging;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;

/**
 * A background thread that calls {@link #step} repeatedly while there is work. When there is none, the thread sleeps
 * until {@link #wake} is called or {@link #idleDelay} has passed (250 ms by default).
 */
public abstract class BackgroundWorker implements SmartLifecycle {

    private static final Logger LOG = LoggerFactory.getLogger(BackgroundWorker.class);
    protected static final Duration POLL_INTERVAL = Duration.ofMillis(250);
    private static final Duration RETRY_DELAY = Duration.ofSeconds(1);

    private final String name;
    private final Semaphore wakeUps;
    private volatile @Nullable Thread thread;

    protected BackgroundWorker(String name) {
        this(name, new Semaphore(0));
    }

    /** Creates a worker that another object can wake by releasing the semaphore. */
    BackgroundWorker(String name, Semaphore wakeUps) {
        this.name = name;
        this.wakeUps = wakeUps;
    }

    /**
     * Does one piece of work. If the step throws, the error is logged and the step is retried after a second.
     *
     * @return true if more work may be waiting, so that the next step runs immediately
     */
    protected abstract boolean step();

    /** Returns how long to sleep after a step that found no more work. */
    protected Duration idleDelay() {
        return POLL_INTERVAL;
    }

    /** Wakes the worker. If a transaction is open on this thread, the worker wakes after that transaction commits. */
    public final void wake() {
        TransactionRunner.afterCommit(wakeUps::release);
    }

    @Override
    public final void start() {
        Thread started = Thread.ofPlatform().name(name).daemon().unstarted(this::stepUntilStopped);
        thread = started;
        started.start();
    }

    @Override
    public void stop() {
        Thread running = thread;
        thread = null;
        wakeUps.release();
        try {
            if (running != null && !running.join(Duration.ofSeconds(2))) {
                running.interrupt();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public final boolean isRunning() {
        return thread != null;
    }

    /** Workers stop before the Kafka listeners, because a step may be waiting for a reply. */
    @Override
    public int getPhase() {
        return 1;
    }

    private void stepUntilStopped() {
        try {
            while (isRunning()) {
                try {
                    if (!step() && wakeUps.tryAcquire(idleDelay().toMillis(), TimeUnit.MILLISECONDS)) {
                        wakeUps.drainPermits();
                    }
                } catch (RuntimeException | Error e) {
                    LOG.warn("A step of {} failed, and will be retried: {}", name, e.toString());
                    Thread.sleep(RETRY_DELAY);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
