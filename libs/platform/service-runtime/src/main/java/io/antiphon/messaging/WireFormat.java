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

/** How messages look on Kafka: the message's JSON is the record's value, and its envelope is one JSON header. */
final class WireFormat {

    static final JsonMapper JSON = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();

    private static final String ENVELOPE = "envelope";

    private WireFormat() {}

    /**
     * @param call names this one sending of the request, and its reply
     * @param id the caller's name for the request, which a retry repeats
     * @param lane null for a query
     * @param sentAt like the deadline, in milliseconds since 1970
     * @param replyTo null if nobody waits
     * @param trace null unless it is part of one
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
     * The record's value is the answer, unless the envelope holds a refusal.
     *
     * @param interim whether it is only news from a request that is still running
     */
    record ReplyEnvelope(UUID call, @Nullable ErrorBody refused, boolean interim) {}

    record ErrorBody(int status, String code, String message, Map<String, Object> details) {

        static ErrorBody of(ServiceException serviceException) {
            return new ErrorBody(
                    serviceException.status(),
                    serviceException.code(),
                    serviceException.getMessage(),
                    serviceException.details());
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

    /** The envelope of a dead letter. The record's value is the fact's. */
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
