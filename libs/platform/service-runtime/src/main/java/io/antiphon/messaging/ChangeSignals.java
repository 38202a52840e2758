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
 * Notifies every instance that watches a subject that the subject's data has changed. A notification carries no data.
 * It may be lost, or be meant for another subject with the same hash. So a watcher must query for the changes, and must
 * also poll from time to time.
 */
public final class ChangeSignals implements AutoCloseable {

    private final KafkaClients kafkaClients;
    private final Map<Integer, Set<Watch>> watches = new ConcurrentHashMap<>();
    private final SingletonSupplier<MessageListenerContainer> listener = SingletonSupplier.of(this::listen);
    private volatile boolean listening;

    /** A subscription to one subject's notifications. Close it to unsubscribe. */
    public final class Watch implements AutoCloseable {

        private final int subject;
        private final Semaphore notifications = new Semaphore(0);

        private Watch(int subject) {
            this.subject = subject;
        }

        /** Waits up to the timeout, and returns whether a notification has arrived since the last call. */
        public boolean await(Duration timeout) throws InterruptedException {
            boolean notified = notifications.tryAcquire(timeout.toMillis(), TimeUnit.MILLISECONDS);
            notifications.drainPermits();
            return notified;
        }

        @Override
        public void close() {
            notifications.release();
            watches.computeIfPresent(
                    subject,
                    (key, subscribers) -> subscribers.remove(this) && subscribers.isEmpty() ? null : subscribers);
        }
    }

    ChangeSignals(KafkaClients kafkaClients) {
        this.kafkaClients = kafkaClients;
    }

    /** Notifies the subjects' watchers. If a transaction is open on this thread, this happens after the commit. */
    @SuppressWarnings("FutureReturnValueIgnored") // Watchers also poll, so a notification may be lost.
    public void send(Collection<DataSubject> subjects) {
        byte[] hashes = WireFormat.bytes(
                subjects.stream().mapToInt(subject -> subject.path().hashCode()).toArray());
        TransactionRunner.afterCommit(() -> Thread.startVirtualThread(() ->
                kafkaClients.send(new ProducerRecord<>(kafkaClients.topics().signals(), "", hashes))));
    }

    /** Subscribes to the subject's notifications. */
    public Watch watch(DataSubject subject) {
        listener.obtain();
        var watch = new Watch(subject.path().hashCode());
        watches.compute(watch.subject, (key, subscribers) -> {
            Set<Watch> updated = subscribers == null ? ConcurrentHashMap.newKeySet() : subscribers;
            updated.add(watch);
            return updated;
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
                        watches.getOrDefault(subject, Set.of()).forEach(watch -> watch.notifications.release());
                    }
                });
        listening = true;
        return started;
    }
}
