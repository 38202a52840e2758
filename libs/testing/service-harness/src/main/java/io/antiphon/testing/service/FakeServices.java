package io.antiphon.testing.service;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.antiphon.messages.Fact;
import io.antiphon.messages.Message;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.ServiceRequest;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Plays the other services on Kafka: it answers their requests, publishes their facts, and collects the facts of the
 * service under test. It handles only messages that fit in one Kafka record.
 */
final class FakeServices {

    private static final Logger LOG = LoggerFactory.getLogger(FakeServices.class);
    private static final String ENVELOPE_HEADER = "envelope";
    private static final JsonMapper JSON = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();

    private final TestTopics topics;
    private final Set<String> listenedTopics = ConcurrentHashMap.newKeySet();

    // The key of both maps is the message's owner and wire name, such as "dialog.FindRecipient".
    private final Map<String, Function<byte[], Object>> answers = new ConcurrentHashMap<>();
    private final Map<String, List<byte[]>> received = new ConcurrentHashMap<>();

    FakeServices(TestTopics topics) {
        this.topics = topics;
    }

    <A, R extends ServiceRequest<A>> void answer(Class<R> type, Function<R, A> answer) {
        answers.put(key(type), json -> answer.apply(JSON.readValue(json, type)));
        String owner = message(type).owner();
        listenOnce(topics.topic(owner, "requests"), record -> {
            String key = remember(owner, record);
            Thread.startVirtualThread(() -> reply(key, record));
        });
    }

    <R> List<R> requests(Class<R> type) {
        return parseReceived(type);
    }

    <F> List<F> facts(Class<F> type) {
        String owner = message(type).owner();
        listenOnce(topics.topic(owner, "facts"), record -> remember(owner, record));
        return parseReceived(type);
    }

    RecordMetadata publish(Fact fact) {
        Message message = message(fact.getClass());
        Map<String, Object> envelope = Map.of(
                "type", message.name(),
                "version", message.version(),
                "id", UUID.randomUUID(),
                "subject", fact.subject(),
                "occurredAt", Instant.now(),
                "mentions", fact.mentions());
        return send(topics.topic(message.owner(), "facts"), fact.key(), envelope, JSON.writeValueAsBytes(fact));
    }

    private void reply(String key, ConsumerRecord<String, byte[]> request) {
        JsonNode envelope = envelope(request);
        ObjectNode reply = JSON.createObjectNode().set("call", envelope.get("call"));
        byte[] body = new byte[0];
        try {
            body = JSON.writeValueAsBytes(runAnswer(key, request.value()));
        } catch (ServiceException error) {
            reply.putObject("refused")
                    .put("status", error.status())
                    .put("code", error.code())
                    .put("message", error.getMessage())
                    .set("details", JSON.valueToTree(error.details()));
        }
        if (envelope.has("replyTo")) {
            send(envelope.at("/replyTo/topic").asString(), "", reply, body);
        }
    }

    private Object runAnswer(String key, byte[] request) {
        try {
            return requireNonNull(answers.get(key), "The test has set no answer")
                    .apply(request);
        } catch (ServiceException error) {
            throw error;
        } catch (RuntimeException | AssertionError e) {
            LOG.error("The test cannot answer {}. The caller gets the status 500.", key, e);
            throw new ServiceException(500, "INTERNAL_ERROR", "The test cannot answer " + key + ": " + e);
        }
    }

    private RecordMetadata send(String topic, String key, Object envelope, byte[] body) {
        var record = new ProducerRecord<>(topic, key, body);
        record.headers().add(ENVELOPE_HEADER, JSON.writeValueAsBytes(envelope));
        return topics.send(record);
    }

    private void listenOnce(String topic, Consumer<ConsumerRecord<String, byte[]>> receiver) {
        if (listenedTopics.add(topic)) {
            topics.listen(topic, receiver);
        }
    }

    private String remember(String owner, ConsumerRecord<String, byte[]> record) {
        String key = owner + "." + envelope(record).path("type").asString();
        received.computeIfAbsent(key, unused -> new CopyOnWriteArrayList<>()).add(record.value());
        return key;
    }

    private <M> List<M> parseReceived(Class<M> type) {
        return received.getOrDefault(key(type), List.of()).stream()
                .map(json -> JSON.readValue(json, type))
                .toList();
    }

    private static JsonNode envelope(ConsumerRecord<String, byte[]> record) {
        return JSON.readTree(record.headers().lastHeader(ENVELOPE_HEADER).value());
    }

    private static String key(Class<?> type) {
        return message(type).owner() + "." + message(type).name();
    }

    private static Message message(Class<?> type) {
        return requireNonNull(type.getAnnotation(Message.class), () -> type + " is not marked @Message");
    }
}
