package io.antiphon.messaging;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;

/**
 * Splits a request or reply that is too large for one Kafka record into chunks, and joins the chunks again. The chunks
 * are sent in order to one partition.
 */
final class MessageChunker {

    /** Half of Kafka's default limit for a record. */
    static final int MAX_BYTES = 512 * 1024;

    private static final String HEADER = "part";

    /** If a sender dies before its last chunk, the received chunks expire from this cache and the caller times out. */
    private final Cache<UUID, List<byte[]>> incomplete =
            Caffeine.newBuilder().expireAfterAccess(Duration.ofMinutes(1)).build();

    private record Position(int index, int count) {}

    static List<ProducerRecord<String, byte[]>> split(ProducerRecord<String, byte[]> whole) {
        byte[] value = whole.value();
        if (value.length <= MAX_BYTES) {
            return List.of(whole);
        }
        int count = Math.ceilDiv(value.length, MAX_BYTES);
        var parts = new ArrayList<ProducerRecord<String, byte[]>>();
        for (int index = 0; index < count; index++) {
            byte[] chunk =
                    Arrays.copyOfRange(value, index * MAX_BYTES, Math.min(value.length, (index + 1) * MAX_BYTES));
            var part = new ProducerRecord<>(
                    whole.topic(),
                    whole.partition(),
                    whole.key(),
                    chunk,
                    List.of(whole.headers().toArray()));
            part.headers().add(HEADER, WireFormat.bytes(new Position(index, count)));
            parts.add(part);
        }
        return parts;
    }

    /** Returns the complete message if this record is unsplit or is the last chunk. Otherwise returns empty. */
    Optional<byte[]> join(UUID call, ConsumerRecord<String, byte[]> record) {
        Header header = record.headers().lastHeader(HEADER);
        if (header == null) {
            return Optional.ofNullable(record.value());
        }
        Position position = WireFormat.JSON.readValue(header.value(), Position.class);
        List<byte[]> chunks = incomplete.get(call, unused -> new ArrayList<>());
        if (chunks.size() == position.index()) {
            chunks.add(record.value());
        }
        if (chunks.size() < position.count()) {
            return Optional.empty();
        }
        incomplete.invalidate(call);
        var whole = ByteBuffer.allocate(
                chunks.stream().mapToInt(chunk -> chunk.length).sum());
        chunks.forEach(whole::put);
        return Optional.of(whole.array());
    }
}
