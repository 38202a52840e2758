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

/** Lets a request or reply be larger than a Kafka record: it travels as consecutive parts on one partition. */
final class MessageChunker {

    /** Half of what Kafka takes by default. */
    static final int MAX_BYTES = 512 * 1024;

    private static final String HEADER = "part";

    /** A message whose sender died half way is dropped from here, and its caller hears nothing. */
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
            byte[] slice =
                    Arrays.copyOfRange(value, index * MAX_BYTES, Math.min(value.length, (index + 1) * MAX_BYTES));
            var part = new ProducerRecord<>(
                    whole.topic(),
                    whole.partition(),
                    whole.key(),
                    slice,
                    List.of(whole.headers().toArray()));
            part.headers().add(HEADER, WireFormat.bytes(new Position(index, count)));
            parts.add(part);
        }
        return parts;
    }

    /** The whole value, if this record is all of it or completes it. */
    Optional<byte[]> join(UUID call, ConsumerRecord<String, byte[]> record) {
        Header header = record.headers().lastHeader(HEADER);
        if (header == null) {
            return Optional.ofNullable(record.value());
        }
        Position position = WireFormat.JSON.readValue(header.value(), Position.class);
        List<byte[]> slices = incomplete.get(call, unused -> new ArrayList<>());
        if (slices.size() == position.index()) {
            slices.add(record.value());
        }
        if (slices.size() < position.count()) {
            return Optional.empty();
        }
        incomplete.invalidate(call);
        var whole = ByteBuffer.allocate(
                slices.stream().mapToInt(slice -> slice.length).sum());
        slices.forEach(whole::put);
        return Optional.of(whole.array());
    }
}
