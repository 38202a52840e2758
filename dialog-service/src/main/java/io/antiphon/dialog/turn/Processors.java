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
 * Shares the processors among partners. Virtual threads take their turns in one queue, where a flood of work that only computes
 * would stand before everyone. Here each partner has a queue and threads of its own, which the system schedules fairly.
 */
@Component
class Processors {
    static final int THREADS = Runtime.getRuntime().availableProcessors();

    private final Map<String, Executor> byPartner = new ConcurrentHashMap<>();

    <T> T compute(String partnerId, Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, byPartner.computeIfAbsent(partnerId, Processors::threads))
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private static Executor threads(String partnerId) {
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
