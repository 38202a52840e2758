package io.antiphon.messaging;

import io.antiphon.messages.Subject;
import static java.util.Objects.requireNonNullElse;

import io.antiphon.messaging.Handlers.Handler;
import io.antiphon.messaging.Wire.DeadLetterEnvelope;
import io.antiphon.messaging.Wire.FactEnvelope;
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

/** Settles one fact: it is handled, or was handled before, or becomes a dead letter. Only an outage is thrown. */
final class Settling {

    private static final Logger LOG = LoggerFactory.getLogger(Settling.class);
    private static final int MAX_RUNS = 3;
    private static final Duration TIME_TO_HANDLE = Duration.ofSeconds(30);

    private final Handlers handlers;
    private final Receipts receipts;
    private final Commits commits;
    private final Outbox outbox;
    private final Clock clock;
    private final Tracing tracing;
    private final Counter deadLetters;

    Settling(
            Handlers handlers,
            Receipts receipts,
            Commits commits,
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

    void settle(String owner, ConsumerRecord<String, byte[]> record) {
        Wire.envelope(record, FactEnvelope.class)
                .ifPresentOrElse(
                        fact -> handlers.find(owner, fact.type()).ifPresent(handler -> settle(handler, fact, record)),
                        () -> commits.share(deadLetter(record, null, "The record has no readable envelope.")));
    }

    private void settle(Handler handler, FactEnvelope fact, ConsumerRecord<String, byte[]> record) {
        for (int run = 1; !receipts.isSettled(fact); run++) {
            try (Tracing.Step step = tracing.resume(fact.type(), fact.trace())) {
                handle(handler, fact, record.value());
                return;
            } catch (RuntimeException | Error e) {
                if ((Failures.isOutage(e) && !Failures.isLostRace(e)) || Failures.isAnothersOutage(e)) {
                    throw e;
                }
                if (run >= MAX_RUNS) {
                    giveUp(fact, record, e);
                    return;
                }
            }
        }
    }

    private void handle(Handler handler, FactEnvelope fact, byte[] body) {
        if (fact.version() > handler.type().version()) {
            throw new IllegalStateException(
                    "This release does not know version " + fact.version() + " of " + fact.type());
        }
        var work = new Work(
                commits,
                outbox,
                fact.id().toString(),
                fact.occurredAt(),
                clock.instant().plus(TIME_TO_HANDLE),
                answer -> receipts.ofFact(fact),
                nobodyWaits -> {});
        work.commit(handler.invoke(handler.read(body), work), true);
    }

    private void giveUp(FactEnvelope fact, ConsumerRecord<String, byte[]> record, Throwable cause) {
        if (Failures.isOutage(cause)) {
            // It kept losing races, which is no fault of its own.
            throw new IllegalStateException("Fact " + fact.id() + " will be tried again", cause);
        }
        LOG.error(
                "{} {} cannot be handled. It goes to the dead-letter topic, and later facts go on.",
                fact.type(),
                fact.id(),
                cause);
        var writes = new ArrayList<Write>();
        writes.add(receipts.ofFact(fact));
        writes.addAll(deadLetter(record, fact, cause.getClass().getName()));
        commits.share(writes);
        outbox.wake();
    }

    private List<Write> deadLetter(ConsumerRecord<String, byte[]> record, @Nullable FactEnvelope fact, String error) {
        deadLetters.increment();
        String id =
                fact != null ? fact.id().toString() : record.topic() + "-" + record.partition() + "@" + record.offset();
        Stream<Subject> subjects = fact == null
                ? Stream.of(Subject.NOBODY)
                : Stream.concat(Stream.of(fact.subject()), fact.mentions().stream());
        var envelope = new DeadLetterEnvelope(record.topic(), record.key(), fact, error);
        byte[] body = requireNonNullElse(record.value(), new byte[0]);
        Instant forgetAt = clock.instant().plus(Topics.DEAD_LETTER_RETENTION.multipliedBy(2));
        return Stream.concat(
                        Stream.of(outbox.deadLetter(
                                id, envelope, Arrays.copyOf(body, Math.min(body.length, Parts.MAX_BYTES)))),
                        subjects.map(subject -> Write.plain(
                                "insert into dead_letters (subject, id, expires_at) values (?, ?, ?) on conflict do nothing",
                                subject.path(),
                                id,
                                Timestamp.from(forgetAt))))
                .toList();
    }
}
