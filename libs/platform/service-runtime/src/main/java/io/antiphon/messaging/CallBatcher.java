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
 * Lets concurrent callers share a trip to the database. All that arrive during one trip go on the next, so nobody waits for
 * company, and the busier it is the less each pays.
 *
 * @param <Q> what a caller brings
 * @param <A> what it gets
 */
final class CallBatcher<Q, A> {

    private final int maxBatchSize;
    private final Function<List<Q>, List<A>> batchFunction;
    private final BlockingQueue<Waiting<Q, A>> queue = new LinkedBlockingQueue<>();
    private final ThreadPoolExecutor executor;

    private record Waiting<Q, A>(Q question, CompletableFuture<A> answer) {}

    /** The trip gives an answer for each question, in their order. */
    CallBatcher(String name, int maxSharers, Function<List<Q>, List<A>> trip) {
        this.maxBatchSize = maxSharers;
        this.batchFunction = trip;
        // A platform thread is woken by its socket, where a virtual one needs two others to pass the word. It ends when
        // idle.
        this.executor = new ThreadPoolExecutor(
                0,
                1,
                1,
                TimeUnit.MINUTES,
                new LinkedBlockingQueue<>(),
                Thread.ofPlatform().name(name).daemon().factory());
    }

    /**
     * Waits for the next trip.
     *
     * @throws CompletionException if that fails, whoever was at fault
     */
    A submit(Q question) {
        var waiting = new Waiting<Q, A>(question, new CompletableFuture<>());
        queue.add(waiting);
        executor.execute(this::runBatch);
        return waiting.answer().join();
    }

    private void runBatch() {
        var sharers = new ArrayList<Waiting<Q, A>>();
        if (queue.drainTo(sharers, maxBatchSize) == 0) {
            return;
        }
        try {
            List<A> answers =
                    batchFunction.apply(sharers.stream().map(Waiting::question).toList());
            for (int i = 0; i < sharers.size(); i++) {
                sharers.get(i).answer().complete(answers.get(i));
            }
        } catch (RuntimeException | Error e) {
            sharers.forEach(sharer -> sharer.answer().completeExceptionally(e));
        }
    }
}
