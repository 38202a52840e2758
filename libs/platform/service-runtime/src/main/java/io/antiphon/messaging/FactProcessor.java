package io.antiphon.messaging;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.messages.DataSubject;
import io.antiphon.messaging.HandlerRegistry.HandlerMethod;
import io.antiphon.messaging.WireFormat.DeadLetterEnvelope;
import io.antiphon.messaging.WireFormat.FactEnvelope;
import io.antiphon.telemetry.Tracing;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.sql.Timestamp;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Processes one fact: runs its handler, skips it if it was already handled, or sends it to the dead-letter topic. Only
 * temporary failures, such as an outage, are thrown, so that {@link FactListener} retries the fact.
 */
final class FactProcessor {

    private static final Logger LOG = LoggerFactory.getLogger(FactProcessor.class);
    private static final int MAX_ATTEMPTS = 3;
    private static final Duration HANDLER_TIMEOUT = Duration.ofSeconds(30);

    private final HandlerRegistry handlers;
    private final ReceiptRepository receipts;
    private final CommitBatcher commits;
    private final Outbox outbox;
    private final Clock clock;
    private final Tracing tracing;
    private final Counter deadLetters;

    FactProcessor(
            HandlerRegistry handlers,
            ReceiptRepository receipts,
            CommitBatcher commits,
            Outbox outbox,
            Clock clock,
            Tracing tracing,
            MeterRegistry meters) {
        this.tracing = tracing;
        this.deadLetters = meters.counter("antiphon.dead.letters");
        this.handlers = handlers;
        this.receipts = receipts;
        this.commits = commits;
        this.outbox = outbox;
        this.clock = clock;
    }

    Set<String> factOwners() {
        return handlers.factOwners();
    }

    void process(String owner, ConsumerRecord<String, byte[]> record) {
        WireFormat.envelope(record, FactEnvelope.class)
                .ifPresentOrElse(
                        fact -> handlers.find(owner, fact.type()).ifPresent(handler -> process(handler, fact, record)),
                        () -> commits.commitInBatch(deadLetter(record, null, "The record has no readable envelope.")));
    }

    private void process(HandlerMethod handler, FactEnvelope fact, ConsumerRecord<String, byte[]> record) {
        for (int attempt = 1; !receipts.isHandledOrErased(fact); attempt++) {
            try (Tracing.ActiveSpan activeSpan = tracing.resume(fact.type(), fact.trace())) {
                handle(handler, fact, record.value());
                return;
            } catch (RuntimeException | Error e) {
                if ((FailureClassifier.isOutage(e) && !FailureClassifier.isConcurrentUpdate(e))
                        || FailureClassifier.isOtherServiceOutage(e)) {
                    throw e;
                }
                if (attempt >= MAX_ATTEMPTS) {
                    sendToDeadLetters(fact, record, e);
                    return;
                }
            }
        }
    }

    private void handle(HandlerMethod handler, FactEnvelope fact, byte[] body) {
        if (fact.version() > handler.type().version()) {
            throw new IllegalStateException(
                    "This release does not know version " + fact.version() + " of " + fact.type());
        }
        var work = new UnitOfWork(
                commits,
                outbox,
                fact.id().toString(),
                fact.occurredAt(),
                clock.instant().plus(HANDLER_TIMEOUT),
                response -> receipts.insertForFact(fact),
                ignoredProgress -> {});
        work.commit(handler.invoke(handler.read(body), work), true);
    }

    private void sendToDeadLetters(FactEnvelope fact, ConsumerRecord<String, byte[]> record, Throwable cause) {
        if (FailureClassifier.isOutage(cause)) {
            // Every attempt met a concurrent update. The fact itself is fine, so it must not become a dead letter.
            throw new IllegalStateException("Fact " + fact.id() + " will be tried again", cause);
        }
        LOG.error(
                "{} {} cannot be handled. It goes to the dead-letter topic, and processing continues with the next fact.",
                fact.type(),
                fact.id(),
                cause);
        var writes = new ArrayList<SqlWrite>();
        writes.add(receipts.insertForFact(fact));
        writes.addAll(deadLetter(record, fact, cause.getClass().getName()));
        commits.commitInBatch(writes);
        outbox.wake();
    }

    private List<SqlWrite> deadLetter(
            ConsumerRecord<String, byte[]> record, @Nullable FactEnvelope fact, String error) {
        deadLetters.increment();
        String id =
                fact != null ? fact.id().toString() : record.topic() + "-" + record.partition() + "@" + record.offset();
        Stream<DataSubject> subjects = fact == null
                ? Stream.of(DataSubject.NOBODY)
                : Stream.concat(Stream.of(fact.subject()), fact.mentions().stream());
        var envelope = new DeadLetterEnvelope(record.topic(), record.key(), fact, error);
        byte[] body = requireNonNullElse(record.value(), new byte[0]);
        Instant expiresAt = clock.instant().plus(KafkaTopics.DEAD_LETTER_RETENTION.multipliedBy(2));
        return Stream.concat(
                        Stream.of(outbox.deadLetter(
                                id, envelope, Arrays.copyOf(body, Math.min(body.length, MessageChunker.MAX_BYTES)))),
                        subjects.map(subject -> SqlWrite.plain(
                                "insert into dead_letters (subject, id, expires_at) values (?, ?, ?) on conflict do nothing",
                                subject.path(),
                                id,
                                Timestamp.from(expiresAt))))
                .toList();
    }
}
