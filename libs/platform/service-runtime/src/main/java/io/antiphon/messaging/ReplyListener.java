package io.antiphon.messaging;

import io.antiphon.messages.ServiceException;
import io.antiphon.messaging.WireFormat.ReplyAddress;
import io.antiphon.messaging.WireFormat.ReplyEnvelope;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.springframework.kafka.listener.MessageListenerContainer;

/**
 * Brings replies back to the instance that asked. Each instance reads one partition of its service's reply topic,
 * outside any consumer group, and names that partition in its requests. Instances that picked the same one skip each
 * other's replies, so there can be any number of them and nothing is left to clean up when one dies.
 */
final class ReplyListener implements AutoCloseable {

    private static final long SWEEP_MILLIS = 50;

    private final KafkaClients kafkaClients;
    private final Clock clock;
    private final ScheduledExecutorService sweeper = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().name("overdue-replies").daemon().factory());
    private final int maxInFlight;
    private final Map<UUID, PendingReply> pending = new ConcurrentHashMap<>();
    private final MessageChunker messageChunker = new MessageChunker();
    private final ReentrantLock starting = new ReentrantLock();
    private volatile @Nullable Listening listening;

    private record Listening(ReplyAddress address, MessageListenerContainer listener) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record ReceivedReply(ReplyEnvelope envelope, byte[] body) {}

    /** One reply that a caller is waiting for. Closing it gives up the wait. */
    final class PendingReply implements AutoCloseable {

        private final UUID call = UUID.randomUUID();
        private final BlockingQueue<Optional<ReceivedReply>> arrivals = new LinkedBlockingQueue<>();
        private final ReplyAddress address;

        private volatile long until = Long.MAX_VALUE;

        private PendingReply(ReplyAddress address) {
            this.address = address;
        }

        UUID call() {
            return call;
        }

        ReplyAddress address() {
            return address;
        }

        /** The next thing that the service sends, or null if there is none by about that time. */
        @Nullable
        ReceivedReply next(long until) throws InterruptedException {
            this.until = until;
            return arrivals.take().orElse(null);
        }

        @Override
        public void close() {
            pending.remove(call);
        }
    }

    ReplyListener(KafkaClients kafkaClients, Clock clock, MessagingProperties properties) {
        this.clock = clock;
        this.kafkaClients = kafkaClients;
        this.maxInFlight = properties.maxInFlight();
    }

    PendingReply register() {
        if (sweeper.isShutdown()) {
            throw ServiceException.notRun("The service is stopping.");
        }
        if (pending.size() >= maxInFlight) {
            throw ServiceException.notRun(
                    "%d requests are already waiting for answers (antiphon.messaging.max-in-flight)."
                            .formatted(maxInFlight));
        }
        var reply = new PendingReply(listening().address());
        pending.put(reply.call, reply);
        return reply;
    }

    int pendingCount() {
        return pending.size();
    }

    @Override
    public void close() {
        sweeper.shutdownNow();
        expireOverdue(Long.MAX_VALUE);
        Listening current = listening;
        if (current != null) {
            current.listener().stop();
        }
    }

    /** One sweep serves all. A timer for each wait would wake another thread twice for every request. */
    private void expireOverdue(long now) {
        pending.values().stream()
                .filter(reply -> reply.until <= now)
                .forEach(reply -> reply.arrivals.add(Optional.empty()));
    }

    /** Started on first use. */
    @SuppressWarnings("FutureReturnValueIgnored") // The sweep throws nothing.
    private Listening listening() {
        Listening current = listening;
        if (current != null) {
            return current;
        }
        starting.lock();
        try {
            current = listening;
            if (current == null) {
                current = listen();
                sweeper.scheduleWithFixedDelay(
                        () -> expireOverdue(clock.millis()), 0, SWEEP_MILLIS, TimeUnit.MILLISECONDS);
                listening = current;
            }
            return current;
        } finally {
            starting.unlock();
        }
    }

    private Listening listen() {
        String topic = kafkaClients.topics().replies();
        int partition = ThreadLocalRandom.current().nextInt(kafkaClients.partitionsOf(topic));
        return new Listening(
                new ReplyAddress(topic, partition),
                kafkaClients.startPartitionListener("replies", new TopicPartition(topic, partition), this::receive));
    }

    private void receive(ConsumerRecord<String, byte[]> record) {
        WireFormat.envelope(record, ReplyEnvelope.class).ifPresent(envelope -> {
            PendingReply reply = pending.get(envelope.call());
            if (reply != null) {
                messageChunker
                        .join(envelope.call(), record)
                        .ifPresent(body -> reply.arrivals.add(Optional.of(new ReceivedReply(envelope, body))));
            }
        });
    }
}
