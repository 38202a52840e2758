package io.antiphon.messaging;

import io.antiphon.messages.Fact;
import io.antiphon.telemetry.Tracing;
import java.time.Clock;
import java.util.UUID;
import java.util.concurrent.Semaphore;

/**
 * Builds the inserts for the outbox table, which holds facts and dead letters that are committed but not yet sent to
 * Kafka. {@link OutboxRelay} sends them.
 */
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
            // Kafka would reject the fact on every retry, which would block all later facts.
            throw new IllegalArgumentException("The fact %s has %d bytes, which is over the limit of %d"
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

    /** Wakes the relay after a commit, so that new rows are sent without waiting for its next poll. */
    void wake() {
        wakeUps.release();
    }

    Semaphore wakeUps() {
        return wakeUps;
    }
}
