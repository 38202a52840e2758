package io.antiphon.messaging;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.springframework.boot.kafka.autoconfigure.KafkaConfigBuilder;
import org.springframework.boot.kafka.autoconfigure.KafkaProperties;
import org.springframework.kafka.core.DefaultKafkaConsumerFactory;
import org.springframework.kafka.listener.ContainerProperties;
import org.springframework.kafka.listener.KafkaMessageListenerContainer;
import org.springframework.kafka.listener.MessageListener;
import org.springframework.kafka.listener.MessageListenerContainer;
import org.springframework.kafka.support.TopicPartitionOffset;

/**
 * Creates this service's Kafka producers and listeners. The operator's settings under {@code spring.kafka} override the
 * defaults in this class.
 */
final class KafkaClients implements AutoCloseable {

    private static final Duration BATCH_LINGER = Duration.ofMillis(3);

    private final KafkaConfigBuilder kafka;
    private final MessagingProperties properties;
    private final MeterRegistry meters;
    private final KafkaTopics topics;
    private final KafkaProducer<String, byte[]> immediateProducer;
    private final KafkaProducer<String, byte[]> batchingProducer;

    KafkaClients(KafkaProperties settings, MessagingProperties properties, MeterRegistry meters) {
        this.meters = meters;
        this.kafka = KafkaConfigBuilder.of(settings);
        this.properties = properties;
        this.topics = new KafkaTopics(
                Admin.create(withDefaults(
                        kafka.admin().build(),
                        Map.of(
                                AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, 5_000,
                                AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, 10_000))),
                properties);
        this.immediateProducer = producer(Duration.ZERO);
        this.batchingProducer = producer(BATCH_LINGER);
    }

    KafkaTopics topics() {
        return topics;
    }

    Future<RecordMetadata> send(ProducerRecord<String, byte[]> record) {
        return immediateProducer.send(record);
    }

    /**
     * Sends the record after waiting up to 3 ms for other records. Requests that are sent in one batch also tend to
     * share the later steps, including the database commit.
     */
    Future<RecordMetadata> sendBatched(ProducerRecord<String, byte[]> record) {
        return batchingProducer.send(record);
    }

    int partitionsOf(String topic) {
        return immediateProducer.partitionsFor(topic).size();
    }

    /**
     * Creates a listener in this service's consumer group, so that instances share the partitions. The caller starts
     * it.
     */
    KafkaMessageListenerContainer<String, byte[]> groupListener(String purpose, ContainerProperties container) {
        Map<String, Object> settings = withDefaults(
                kafka.consumer().build(),
                Map.of(
                        ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG,
                        10_000,
                        ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG,
                        1_000));
        settings.put(
                ConsumerConfig.GROUP_ID_CONFIG, properties.namespace() + "." + properties.service() + "." + purpose);
        if (properties.instance() != null) {
            settings.put(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG, properties.instance());
        }
        KafkaMessageListenerContainer<String, byte[]> listener = listener(purpose, container, settings);
        Gauge.builder("antiphon.consumer.lag", () -> lag(listener))
                .description("Unread records in this instance's partitions, as of its last fetch")
                .tag("listener", purpose)
                .register(meters);
        return listener;
    }

    /**
     * Starts a listener that reads one partition from its end, outside any consumer group. The start offset is fixed
     * before this method returns, so the listener receives every later record.
     */
    MessageListenerContainer startPartitionListener(
            String purpose, TopicPartition partition, MessageListener<String, byte[]> receiver) {
        var container = new ContainerProperties(
                new TopicPartitionOffset(partition.topic(), partition.partition(), topics.endOffset(partition)));
        container.setMessageListener(receiver);
        container.setAckMode(ContainerProperties.AckMode.MANUAL);
        MessageListenerContainer listener =
                listener(purpose, container, new HashMap<>(kafka.consumer().build()));
        listener.start();
        return listener;
    }

    @Override
    public void close() {
        batchingProducer.close(Duration.ofSeconds(1));
        immediateProducer.close(Duration.ofSeconds(2));
        topics.close();
    }

    private KafkaProducer<String, byte[]> producer(Duration linger) {
        return new KafkaProducer<>(
                withDefaults(
                        kafka.producer().build(),
                        Map.of(
                                ProducerConfig.LINGER_MS_CONFIG, linger.toMillis(),
                                // A broker handles one request of a connection at a time. Records that wait here are
                                // combined into one request.
                                ProducerConfig.MAX_IN_FLIGHT_REQUESTS_PER_CONNECTION, 1,
                                ProducerConfig.BATCH_SIZE_CONFIG, 64 * 1024,
                                ProducerConfig.MAX_BLOCK_MS_CONFIG, 5_000,
                                ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, 10_000,
                                ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, 30_000,
                                ProducerConfig.RETRY_BACKOFF_MS_CONFIG, 20)),
                new StringSerializer(),
                new ByteArraySerializer());
    }

    private KafkaMessageListenerContainer<String, byte[]> listener(
            String purpose, ContainerProperties container, Map<String, Object> settings) {
        settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        settings.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        var consumers =
                new DefaultKafkaConsumerFactory<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
        var listener = new KafkaMessageListenerContainer<>(consumers, container);
        listener.setBeanName(properties.service() + "-" + purpose);
        return listener;
    }

    private static double lag(MessageListenerContainer listener) {
        return listener.metrics().values().stream()
                .flatMap(metrics -> metrics.values().stream())
                .filter(metric -> metric.metricName().name().equals("records-lag")
                        && !metric.metricName().description().startsWith("Deprecated"))
                .mapToDouble(metric -> ((Number) metric.metricValue()).doubleValue())
                .filter(Double::isFinite)
                .sum();
    }

    private static Map<String, Object> withDefaults(
            Map<String, Object> operatorSettings, Map<String, Object> defaults) {
        var settings = new HashMap<>(defaults);
        settings.putAll(operatorSettings);
        return settings;
    }
}
