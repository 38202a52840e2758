package io.antiphon.messaging;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/**
 * Combines concurrent calls into batches that need one database round trip each. Calls that arrive while a batch runs
 * form the next batch. No call waits for a batch to fill, and the cost of each call falls as the load rises.
 *
 * @param <I> the input of one call
 * @param <R> the result of one call
 */
final class CallBatcher<I, R> {

    private final int maxBatchSize;
    private final Function<List<I>, List<R>> batchFunction;
    private final BlockingQueue<PendingCall<I, R>> queue = new LinkedBlockingQueue<>();
    private final ThreadPoolExecutor executor;

    private record PendingCall<I, R>(I input, CompletableFuture<R> result) {}

    /** The batch function must return one result for each input, in the same order. */
    CallBatcher(String name, int maxBatchSize, Function<List<I>, List<R>> batchFunction) {
        this.maxBatchSize = maxBatchSize;
        this.batchFunction = batchFunction;
        // This is a platform thread because its socket wakes it directly. Waking a virtual thread involves two other
        // threads. The thread ends when it is idle.
        this.executor = new ThreadPoolExecutor(
                0,
                1,
                1,
                TimeUnit.MINUTES,
                new LinkedBlockingQueue<>(),
                Thread.ofPlatform().name(name).daemon().factory());
    }

    /**
     * Adds the input to the next batch, and waits for its result.
     *
     * @throws CompletionException if the batch fails, even if another call's input caused the failure
     */
    R submit(I input) {
        var call = new PendingCall<I, R>(input, new CompletableFuture<>());
        queue.add(call);
        executor.execute(this::runBatch);
        return call.result().join();
    }

    private void runBatch() {
        var batch = new ArrayList<PendingCall<I, R>>();
        if (queue.drainTo(batch, maxBatchSize) == 0) {
            return;
        }
        try {
            List<R> results =
                    batchFunction.apply(batch.stream().map(PendingCall::input).toList());
            for (int i = 0; i < batch.size(); i++) {
                batch.get(i).result().complete(results.get(i));
            }
        } catch (RuntimeException | Error e) {
            batch.forEach(call -> call.result().completeExceptionally(e));
        }
    }
}
