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
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.springframework.kafka.listener.MessageListenerContainer;
import org.springframework.util.function.SingletonSupplier;

/**
 * Receives replies from Kafka, and passes each one to the thread that is waiting for it.
 *
 * <p>Each instance reads one partition of its service's reply topic, outside any consumer group, and names that
 * partition in its requests. Instances that picked the same partition ignore each other's replies. So there can be any
 * number of instances, and nothing needs cleaning up when one dies.
 */
final class ReplyListener implements AutoCloseable {

    private static final long TIMEOUT_CHECK_MILLIS = 50;

    private final KafkaClients kafkaClients;
    private final Clock clock;
    private final ScheduledExecutorService timeoutChecker = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().name("overdue-replies").daemon().factory());
    private final int maxInFlight;
    private final Map<UUID, PendingReply> pending = new ConcurrentHashMap<>();
    private final MessageChunker messageChunker = new MessageChunker();
    private final SingletonSupplier<ReplyAddress> replyAddress = SingletonSupplier.of(this::subscribe);
    private volatile @Nullable MessageListenerContainer listener;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record ReceivedReply(ReplyEnvelope envelope, byte[] body) {}

    /** A reply that a caller is waiting for. Close it to stop waiting. */
    final class PendingReply implements AutoCloseable {

        private final UUID call = UUID.randomUUID();
        private final BlockingQueue<Optional<ReceivedReply>> received = new LinkedBlockingQueue<>();
        private final ReplyAddress address;

        private volatile long expiresAt = Long.MAX_VALUE;

        private PendingReply(ReplyAddress address) {
            this.address = address;
        }

        UUID call() {
            return call;
        }

        ReplyAddress address() {
            return address;
        }

        /**
         * Waits for the next progress message or the final reply. Returns null if none has arrived by about the given
         * time, in epoch milliseconds.
         */
        @Nullable
        ReceivedReply next(long expiresAt) throws InterruptedException {
            this.expiresAt = expiresAt;
            return received.take().orElse(null);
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
        if (timeoutChecker.isShutdown()) {
            throw ServiceException.notRun("The service is stopping.");
        }
        if (pending.size() >= maxInFlight) {
            throw ServiceException.notRun(
                    "%d requests are already waiting for replies (antiphon.messaging.max-in-flight)."
                            .formatted(maxInFlight));
        }
        var reply = new PendingReply(replyAddress.obtain());
        pending.put(reply.call, reply);
        return reply;
    }

    int pendingCount() {
        return pending.size();
    }

    @Override
    public void close() {
        timeoutChecker.shutdownNow();
        expireOverdue(Long.MAX_VALUE);
        MessageListenerContainer running = listener;
        if (running != null) {
            running.stop();
        }
    }

    /**
     * Ends all overdue waits in one periodic check. A timer for each wait would wake another thread twice for every
     * request.
     */
    private void expireOverdue(long now) {
        pending.values().stream()
                .filter(reply -> reply.expiresAt <= now)
                .forEach(reply -> reply.received.add(Optional.empty()));
    }

    /** Starts listening to a random reply partition. This runs once, when the instance sends its first request. */
    @SuppressWarnings("FutureReturnValueIgnored") // The periodic check does not throw.
    private ReplyAddress subscribe() {
        String topic = kafkaClients.topics().replies();
        int partition = ThreadLocalRandom.current().nextInt(kafkaClients.partitionsOf(topic));
        listener = kafkaClients.startPartitionListener("replies", new TopicPartition(topic, partition), this::receive);
        timeoutChecker.scheduleWithFixedDelay(
                () -> expireOverdue(clock.millis()), 0, TIMEOUT_CHECK_MILLIS, TimeUnit.MILLISECONDS);
        return new ReplyAddress(topic, partition);
    }

    private void receive(ConsumerRecord<String, byte[]> record) {
        WireFormat.envelope(record, ReplyEnvelope.class).ifPresent(envelope -> {
            PendingReply reply = pending.get(envelope.call());
            if (reply != null) {
                messageChunker
                        .join(envelope.call(), record)
                        .ifPresent(body -> reply.received.add(Optional.of(new ReceivedReply(envelope, body))));
            }
        });
    }
}
