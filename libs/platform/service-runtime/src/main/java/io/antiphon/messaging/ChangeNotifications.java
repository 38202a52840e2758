package io.antiphon.messaging;

import io.antiphon.messages.DataSubject;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.springframework.kafka.listener.MessageListenerContainer;
import org.springframework.util.function.SingletonSupplier;

/**
 * Tells every instance that is watching a subject that it has news. A signal holds nothing, and may be lost or meant for
 * another subject, so a watcher asks what the news is, and also looks now and then by itself.
 */
public final class ChangeNotifications implements AutoCloseable {

    private final KafkaClients kafkaClients;
    private final Map<Integer, Set<Watch>> watches = new ConcurrentHashMap<>();
    private final SingletonSupplier<MessageListenerContainer> listener = SingletonSupplier.of(this::listen);
    private volatile boolean listening;

    /** Closing it ends the watch. */
    public final class Watch implements AutoCloseable {

        private final int subject;
        private final Semaphore news = new Semaphore(0);

        private Watch(int subject) {
            this.subject = subject;
        }

        /** Whether a signal has come since the last call. */
        public boolean await(Duration patience) throws InterruptedException {
            boolean signalled = news.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS);
            news.drainPermits();
            return signalled;
        }

        @Override
        public void close() {
            news.release();
            watches.computeIfPresent(subject, (key, all) -> all.remove(this) && all.isEmpty() ? null : all);
        }
    }

    ChangeNotifications(KafkaClients kafkaClients) {
        this.kafkaClients = kafkaClients;
    }

    /** Once any transaction that is open on this thread has committed. */
    @SuppressWarnings("FutureReturnValueIgnored") // Watchers are ready for a loss.
    public void send(Collection<DataSubject> subjects) {
        byte[] hashes = WireFormat.bytes(
                subjects.stream().mapToInt(subject -> subject.path().hashCode()).toArray());
        TransactionRunner.afterCommit(() -> Thread.startVirtualThread(() ->
                kafkaClients.send(new ProducerRecord<>(kafkaClients.topics().signals(), "", hashes))));
    }

    public Watch watch(DataSubject subject) {
        listener.obtain();
        var watch = new Watch(subject.path().hashCode());
        watches.compute(watch.subject, (key, all) -> {
            Set<Watch> kept = all == null ? ConcurrentHashMap.newKeySet() : all;
            kept.add(watch);
            return kept;
        });
        return watch;
    }

    @Override
    public void close() {
        if (listening) {
            listener.obtain().stop();
        }
    }

    private MessageListenerContainer listen() {
        MessageListenerContainer started = kafkaClients.startPartitionListener(
                "signals", new TopicPartition(kafkaClients.topics().signals(), 0), record -> {
                    for (int subject : WireFormat.JSON.readValue(record.value(), int[].class)) {
                        watches.getOrDefault(subject, Set.of()).forEach(watch -> watch.news.release());
                    }
                });
        listening = true;
        return started;
    }
}
