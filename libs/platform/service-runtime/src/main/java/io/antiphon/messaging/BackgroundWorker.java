package io.antiphon.messaging;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;

/** A thread that takes step after step while there is work, and otherwise looks for it four times a second. */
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

    /** @param news released by whoever has work for it */
    BackgroundWorker(String name, Semaphore news) {
        this.name = name;
        this.wakeUps = news;
    }

    /** Gives whether there may be more to do at once. One that throws is taken again. */
    protected abstract boolean step();

    /** How long to wait after a step that left nothing to do. */
    protected Duration idleDelay() {
        return POLL_INTERVAL;
    }

    /** Says that there is work, as soon as any transaction that is open on this thread has committed. */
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

    /** Stops before the listeners, whose answers it may be waiting for. */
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
                    LOG.warn("A step of {} failed, and will be taken again: {}", name, e.toString());
                    Thread.sleep(RETRY_DELAY);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
