package io.antiphon.testing.service;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Reads and writes the Kafka topics of one harness. Each topic has one partition. */
final class TestTopics {

    private final Map<String, Object> settings;
    private final String namespace;
    private final Admin admin;
    private final KafkaProducer<String, byte[]> producer;
    private final Set<String> created = ConcurrentHashMap.newKeySet();

    TestTopics(String bootstrapServers, String namespace) {
        this.settings = Map.of("bootstrap.servers", bootstrapServers, "linger.ms", 0, "retry.backoff.ms", 20);
        this.namespace = namespace;
        this.admin = Admin.create(settings);
        this.producer = new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
    }

    String namespace() {
        return namespace;
    }

    /** Returns the full name of a service's topic of {@code requests} or {@code facts}, and creates it if necessary. */
    String topic(String service, String kind) {
        String name = namespace + "." + service + "." + kind;
        if (!created.contains(name)) {
            try {
                join(admin.createTopics(List.of(new NewTopic(name, 1, (short) 1)))
                        .all());
            } catch (CompletionException e) {
                if (!(e.getCause() instanceof TopicExistsException)) {
                    throw e;
                }
            }
            created.add(name);
        }
        return name;
    }

    RecordMetadata send(ProducerRecord<String, byte[]> record) {
        try {
            return producer.send(record).get();
        } catch (ExecutionException | InterruptedException e) {
            throw new IllegalStateException("Cannot write to " + record.topic(), e);
        }
    }

    /** Passes every record of the topic, from its beginning, to the receiver until the JVM exits. */
    void listen(String topic, Consumer<ConsumerRecord<String, byte[]>> receiver) {
        Thread.ofPlatform().name(topic).daemon().start(() -> {
            try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer())) {
                var partition = new TopicPartition(topic, 0);
                consumer.assign(List.of(partition));
                consumer.seek(partition, 0);
                while (true) {
                    consumer.poll(Duration.ofMinutes(1)).forEach(receiver);
                }
            }
        });
    }

    /** Returns whether the consumer group has committed an offset after the record. */
    boolean isConsumed(RecordMetadata record, String group) {
        OffsetAndMetadata committed = join(admin.listConsumerGroupOffsets(namespace + "." + group)
                        .partitionsToOffsetAndMetadata())
                .get(new TopicPartition(record.topic(), record.partition()));
        return committed != null && committed.offset() > record.offset();
    }

    private static <T> T join(KafkaFuture<T> future) {
        return future.toCompletionStage().toCompletableFuture().join();
    }
}
