package io.antiphon.messaging;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.antiphon.messages.DataSubject;
import io.antiphon.messages.ServiceException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * Defines the format of messages in Kafka. A record's value is the message's JSON, and its {@code envelope} header
 * holds the metadata as JSON.
 */
final class WireFormat {

    static final JsonMapper JSON = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();

    private static final String ENVELOPE = "envelope";

    private WireFormat() {}

    /**
     * The metadata of a request.
     *
     * @param call a unique id for this attempt, which matches the reply to the request
     * @param id the caller's idempotency key, which stays the same on a retry
     * @param lane the queue that the command waits in, or null for a query
     * @param sentAt when the request was sent, in epoch milliseconds
     * @param deadline when the request expires, in epoch milliseconds
     * @param replyTo where to send the reply, or null if the caller does not wait
     * @param trace the W3C {@code traceparent}, or null if the request is not traced
     */
    record RequestEnvelope(
            String type,
            int version,
            UUID call,
            @Nullable String id,
            @Nullable String lane,
            long sentAt,
            long deadline,
            @Nullable ReplyAddress replyTo,
            @Nullable String trace) {}

    record ReplyAddress(String topic, int partition) {}

    /**
     * The metadata of a reply. The record's value is the response, unless the request failed.
     *
     * @param refused the error, or null if the request succeeded
     * @param interim whether the value is a progress message from a request that is still running
     */
    record ReplyEnvelope(UUID call, @Nullable ErrorBody refused, boolean interim) {}

    record ErrorBody(int status, String code, String message, Map<String, Object> details) {

        static ErrorBody of(ServiceException error) {
            return new ErrorBody(error.status(), error.code(), error.getMessage(), error.details());
        }

        ServiceException toException() {
            return new ServiceException(status, code, message, details);
        }
    }

    record FactEnvelope(
            String type,
            int version,
            UUID id,
            DataSubject subject,
            Instant occurredAt,
            List<DataSubject> mentions,
            @Nullable String trace) {
        FactEnvelope {
            mentions = requireNonNullElse(mentions, List.of());
            Stream.of(type, id, subject, occurredAt).forEach(Objects::requireNonNull);
        }
    }

    /** The metadata of a dead letter. The record's value is the JSON of the fact that failed. */
    record DeadLetterEnvelope(
            String topic, @Nullable String key, @Nullable FactEnvelope fact, String error) {}

    static ProducerRecord<String, byte[]> record(
            String topic, @Nullable Integer partition, String key, byte[] envelope, byte @Nullable [] value) {
        var record = new ProducerRecord<String, byte[]>(topic, partition, key, value);
        record.headers().add(ENVELOPE, envelope);
        return record;
    }

    static <E> Optional<E> envelope(ConsumerRecord<String, byte[]> record, Class<E> type) {
        Header header = record.headers().lastHeader(ENVELOPE);
        try {
            return header == null ? Optional.empty() : Optional.ofNullable(JSON.readValue(header.value(), type));
        } catch (JacksonException e) {
            return Optional.empty();
        }
    }

    static byte[] bytes(Object value) {
        return JSON.writeValueAsBytes(value);
    }
}
