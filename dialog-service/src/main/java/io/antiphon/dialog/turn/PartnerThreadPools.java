package io.antiphon.dialog.turn;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/**
 * Runs CPU-heavy work on a separate thread pool for each partner. All virtual threads share one queue, so a flood of
 * sentences from one partner would delay every other partner. The operating system schedules these pools fairly.
 */
@Component
class PartnerThreadPools {

    static final int THREADS = Runtime.getRuntime().availableProcessors();

    private final Map<String, Executor> byPartner = new ConcurrentHashMap<>();

    <T> T compute(String partnerId, Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(
                            work, byPartner.computeIfAbsent(partnerId, PartnerThreadPools::createPool))
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private static Executor createPool(String partnerId) {
        var pool = new ThreadPoolExecutor(
                THREADS,
                THREADS,
                10,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                Thread.ofPlatform().name("computing-" + partnerId).daemon().factory());
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }
}
