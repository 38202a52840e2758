package io.antiphon.messaging;

import io.antiphon.messages.Fact;
import io.antiphon.telemetry.Tracing;
import java.time.Clock;
import java.util.UUID;
import java.util.concurrent.Semaphore;

/** The table of records that are committed but not yet on Kafka. */
final class Outbox {

    private static final String INSERT = "insert into outbox (dead_letter, key, envelope, body) values (?, ?, ?, ?)";

    private final Clock clock;
    private final String service;
    private final Semaphore wakeUps = new Semaphore(0);

    Outbox(Clock clock, MessagingProperties properties) {
        this.clock = clock;
        this.service = properties.service();
    }

    SqlWrite entry(Fact fact) {
        MessageType type = MessageType.of(fact.getClass());
        if (!type.owner().equals(service)) {
            throw new IllegalArgumentException("Only " + type.owner() + " may publish " + type.name());
        }
        byte[] body = WireFormat.bytes(fact);
        if (body.length > MessageChunker.MAX_BYTES) {
            // Kafka would refuse it for ever, and it would block every fact behind it.
            throw new IllegalArgumentException("A %s of %d bytes is over the %d that a fact may have"
                    .formatted(type.name(), body.length, MessageChunker.MAX_BYTES));
        }
        var envelope = new WireFormat.FactEnvelope(
                type.name(),
                type.version(),
                UUID.randomUUID(),
                fact.subject(),
                clock.instant(),
                fact.mentions(),
                Tracing.currentTraceParent());
        return SqlWrite.plain(INSERT, false, fact.key(), WireFormat.bytes(envelope), body);
    }

    SqlWrite deadLetter(String id, WireFormat.DeadLetterEnvelope envelope, byte[] body) {
        return SqlWrite.plain(INSERT, true, id, WireFormat.bytes(envelope), body);
    }

    /** Says that something was committed, so that it need not wait for the relay's next look. */
    void wake() {
        wakeUps.release();
    }

    Semaphore wakeUps() {
        return wakeUps;
    }
}
