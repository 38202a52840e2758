package io.antiphon.messaging;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.springframework.kafka.listener.BatchMessageListener;
import org.springframework.kafka.listener.ContainerProperties;
import org.springframework.kafka.listener.DefaultErrorHandler;
import org.springframework.util.backoff.FixedBackOff;

/**
 * Takes the facts that this service handles off Kafka: keys side by side, and each key's facts in order. Offsets move
 * only when a whole batch is settled, and an outage repeats the batch for as long as it lasts.
 */
final class FactListener extends KafkaListenerLifecycle {

    private final KafkaClients kafkaClients;
    private final FactProcessor factProcessor;

    FactListener(KafkaClients kafkaClients, FactProcessor factProcessor) {
        this.kafkaClients = kafkaClients;
        this.factProcessor = factProcessor;
    }

    @Override
    void listen() {
        Map<String, String> ownersByTopic = factProcessor.factOwners().stream()
                .collect(Collectors.toMap(kafkaClients.topics()::factsOf, owner -> owner));
        if (ownersByTopic.isEmpty()) {
            return;
        }
        var container = new ContainerProperties(ownersByTopic.keySet().toArray(String[]::new));
        container.setMessageListener((BatchMessageListener<String, byte[]>) batch -> process(batch, ownersByTopic));
        var listener = kafkaClients.groupListener("facts", container);
        var forEver = new DefaultErrorHandler(new FixedBackOff(1_000, FixedBackOff.UNLIMITED_ATTEMPTS));
        // By default Spring gives up on some kinds of exception, and skips their records.
        forEver.setClassifications(Map.of(), true);
        listener.setCommonErrorHandler(forEver);
        run(listener);
    }

    private void process(List<ConsumerRecord<String, byte[]>> batch, Map<String, String> ownersByTopic) {
        var byKey = batch.stream().collect(Collectors.groupingBy(record -> String.valueOf(record.key())));
        try (ExecutorService threads = Executors.newVirtualThreadPerTaskExecutor()) {
            CompletableFuture.allOf(byKey.values().stream()
                            .map(records -> CompletableFuture.runAsync(
                                    () -> records.forEach(record -> factProcessor.process(
                                            requireNonNull(ownersByTopic.get(record.topic())), record)),
                                    threads))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        }
    }
}
