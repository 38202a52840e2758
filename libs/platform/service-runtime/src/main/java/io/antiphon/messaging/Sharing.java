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
final class Sharing<Q, A> {

    private final int maxSharers;
    private final Function<List<Q>, List<A>> trip;
    private final BlockingQueue<Waiting<Q, A>> queue = new LinkedBlockingQueue<>();
    private final ThreadPoolExecutor driver;

    private record Waiting<Q, A>(Q question, CompletableFuture<A> answer) {}

    /** The trip gives an answer for each question, in their order. */
    Sharing(String name, int maxSharers, Function<List<Q>, List<A>> trip) {
        this.maxSharers = maxSharers;
        this.trip = trip;
        // A platform thread is woken by its socket, where a virtual one needs two others to pass the word. It ends when
        // idle.
        this.driver = new ThreadPoolExecutor(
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
    A join(Q question) {
        var waiting = new Waiting<Q, A>(question, new CompletableFuture<>());
        queue.add(waiting);
        driver.execute(this::takeThoseWhoWait);
        return waiting.answer().join();
    }

    private void takeThoseWhoWait() {
        var sharers = new ArrayList<Waiting<Q, A>>();
        if (queue.drainTo(sharers, maxSharers) == 0) {
            return;
        }
        try {
            List<A> answers = trip.apply(sharers.stream().map(Waiting::question).toList());
            for (int i = 0; i < sharers.size(); i++) {
                sharers.get(i).answer().complete(answers.get(i));
            }
        } catch (RuntimeException | Error e) {
            sharers.forEach(sharer -> sharer.answer().completeExceptionally(e));
        }
    }
}
