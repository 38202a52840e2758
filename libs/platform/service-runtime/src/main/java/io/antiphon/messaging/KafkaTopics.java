package io.antiphon.messaging;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TopicExistsException;

/** Provides the topic names, and creates each topic on first use, so that services can start in any order. */
final class KafkaTopics implements AutoCloseable {

    static final Duration FACT_RETENTION = Duration.ofDays(7);
    static final Duration DEAD_LETTER_RETENTION = Duration.ofDays(14);

    /** Requests and replies contain what users said, and are useless after their deadline. */
    private static final Map<String, String> SHORT_LIVED = Map.of(
            "retention.ms", millis(Duration.ofMinutes(10)),
            "segment.ms", millis(Duration.ofMinutes(10)),
            "segment.bytes", String.valueOf(128 << 20));

    private static final Map<String, String> FACTS = Map.of(
            "retention.ms", millis(FACT_RETENTION),
            "segment.ms", millis(Duration.ofDays(1)),
            // A fact is deleted from the outbox once Kafka has it, so it must be on disk even with a single broker.
            "flush.messages", "1");

    /** The topic is compacted, so that a tombstone erases a dead letter. */
    private static final Map<String, String> DEAD_LETTERS = Map.of(
            "cleanup.policy",
            "compact,delete",
            "retention.ms",
            millis(DEAD_LETTER_RETENTION),
            "max.compaction.lag.ms",
            millis(Duration.ofHours(1)),
            "flush.messages",
            "1");

    private final Admin admin;
    private final MessagingProperties properties;
    private final Set<String> existing = ConcurrentHashMap.newKeySet();

    KafkaTopics(Admin admin, MessagingProperties properties) {
        this.admin = admin;
        this.properties = properties;
    }

    String requestsTo(String service) {
        return createIfMissing(service, "requests", properties.partitions(), SHORT_LIVED);
    }

    String replies() {
        return createIfMissing(properties.service(), "replies", properties.partitions(), SHORT_LIVED);
    }

    /** Returns the topic of {@link ChangeSignals}, which all services share. */
    String signals() {
        return createIfMissing("all", "signals", 1, SHORT_LIVED);
    }

    String factsOf(String service) {
        return createIfMissing(service, "facts", properties.partitions(), FACTS);
    }

    String deadLetters() {
        return createIfMissing(properties.service(), "dead-letters", 1, DEAD_LETTERS);
    }

    long endOffset(TopicPartition partition) {
        return await(admin.listOffsets(Map.of(partition, OffsetSpec.latest())).partitionResult(partition))
                .offset();
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
    }

    private String createIfMissing(String service, String kind, int partitions, Map<String, String> settings) {
        String name = properties.namespace() + "." + service + "." + kind;
        if (!existing.contains(name)) {
            // The number of replicas is the broker's default.
            var topic = new NewTopic(name, Optional.of(partitions), Optional.empty()).configs(settings);
            try {
                // Asking for the topic's id would also need permission to describe the topic's settings.
                await(admin.createTopics(List.of(topic)).all());
            } catch (TopicExistsException e) {
                // Another instance, or an earlier run, has already created the topic.
            }
            existing.add(name);
        }
        return name;
    }

    private static <T> T await(KafkaFuture<T> future) {
        try {
            return future.toCompletionStage().toCompletableFuture().join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof KafkaException cause ? cause : e;
        }
    }

    private static String millis(Duration duration) {
        return String.valueOf(duration.toMillis());
    }
}
