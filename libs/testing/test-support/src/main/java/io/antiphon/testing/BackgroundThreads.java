package io.antiphon.testing;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs part of a test on other threads. */
public final class BackgroundThreads {

    private BackgroundThreads() {}

    public static <T> CompletableFuture<T> start(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, Thread::startVirtualThread);
    }

    /** Runs the work concurrently for each number from 0 to count - 1, and returns the results in that order. */
    public static <T> List<T> all(int count, IntFunction<T> work) {
        List<CompletableFuture<T>> started = IntStream.range(0, count)
                .mapToObj(i -> start(() -> work.apply(i)))
                .toList();
        return started.stream().map(CompletableFuture::join).toList();
    }
}
