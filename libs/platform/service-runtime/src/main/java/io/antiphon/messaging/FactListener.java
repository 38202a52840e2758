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
 * Consumes the facts that this service handles from Kafka. Facts with different keys are processed in parallel, and
 * facts with the same key in order. Offsets are committed only after a whole batch is processed. During an outage, the
 * batch is retried until it succeeds.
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
        var retryForever = new DefaultErrorHandler(new FixedBackOff(1_000, FixedBackOff.UNLIMITED_ATTEMPTS));
        // By default, Spring does not retry some types of exception, and skips their records.
        retryForever.setClassifications(Map.of(), true);
        listener.setCommonErrorHandler(retryForever);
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
