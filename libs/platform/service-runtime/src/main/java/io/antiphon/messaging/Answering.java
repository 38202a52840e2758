package io.antiphon.messaging;

import io.antiphon.messages.Command;
import io.antiphon.messages.Digests;
import io.antiphon.messages.Refusal;
import io.antiphon.messaging.Handlers.Handler;
import io.antiphon.messaging.Wire.RequestEnvelope;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs one request through its handler to a committed answer, unless it already has one. */
final class Answering {

    private static final Logger LOG = LoggerFactory.getLogger(Answering.class);
    private static final int MAX_RUNS = 10;

    private final Handlers handlers;
    private final Receipts receipts;
    private final Commits commits;
    private final Outbox outbox;
    private final Clock clock;
    private final String service;

    Answering(
            Handlers handlers,
            Receipts receipts,
            Commits commits,
            Outbox outbox,
            Clock clock,
            MessagingProperties properties) {
        this.handlers = handlers;
        this.receipts = receipts;
        this.commits = commits;
        this.outbox = outbox;
        this.clock = clock;
        this.service = properties.service();
    }

    boolean answersRequests() {
        return handlers.answersRequests();
    }

    /**
     * Gives the answer's JSON, or throws a {@link Refusal}.
     *
     * @param itsTurn false if the deadline came while the request was waiting in its lane
     * @param caller takes the news that the handler has before its answer
     */
    byte[] answer(Delivery delivery, boolean itsTurn, Consumer<byte[]> caller) {
        RequestEnvelope envelope = delivery.envelope();
        Handler handler = handlers.find(service, envelope.type())
                .filter(found -> found.type().version() >= envelope.version())
                .orElseThrow(() -> Refusal.notRun("This release of the %s service does not know version %d of %s."
                        .formatted(service, envelope.version(), envelope.type())));
        try {
            return answer(handler, delivery, itsTurn, caller);
        } catch (Refusal refusal) {
            throw refusal;
        } catch (RuntimeException | Error e) {
            if (Failures.isOutage(e)) {
                LOG.warn("{} met an outage. Its caller is told to try again: {}", envelope.type(), e.toString());
                throw Refusal.outcomeUnknown("The %s service cannot reach its database.".formatted(service));
            }
            LOG.error(
                    "{} failed, and nothing of it was stored. Its caller gets the reference {}.",
                    envelope.type(),
                    envelope.call(),
                    e);
            throw new Refusal(
                    500,
                    "INTERNAL_ERROR",
                    "The %s service failed, and stored nothing. Its log has the cause under %s."
                            .formatted(service, envelope.call()));
        }
    }

    private byte[] answer(Handler handler, Delivery delivery, boolean itsTurn, Consumer<byte[]> caller) {
        RequestEnvelope envelope = delivery.envelope();
        Object request = handler.read(delivery.body());
        String id =
                envelope.id() == null ? envelope.call().toString() : Digests.of(envelope.type() + " " + envelope.id());
        Receipts.Name name = request instanceof Command<?> command ? new Receipts.Name(command.subject(), id) : null;
        Function<byte[], Write> receipt = answer -> {
            if (name == null) {
                throw new IllegalStateException(envelope.type() + " is a query, and must not write");
            }
            return receipts.ofAnswer(name, answer);
        };
        // Only Kafka can repeat a request that its caller did not name, and only to a new owner of the partition.
        boolean mayBeRepeat = envelope.id() != null || delivery.inherited();
        for (int run = 1; run <= MAX_RUNS; run++) {
            if (name != null && (mayBeRepeat || run > 1)) {
                Optional<byte[]> first = receipts.answer(name);
                if (first.isPresent()) {
                    return first.get();
                }
            }
            if (!itsTurn || clock.millis() >= envelope.deadline()) {
                if (run == 1) {
                    throw Refusal.notRun("Its deadline passed while it waited behind other requests.");
                }
                break;
            }
            try {
                var work = new Work(
                        commits,
                        outbox,
                        id,
                        Instant.ofEpochMilli(envelope.sentAt()),
                        Instant.ofEpochMilli(envelope.deadline()),
                        receipt,
                        caller);
                return work.commit(handler.invoke(request, work), envelope.id() != null);
            } catch (RuntimeException e) {
                if (!Failures.isLostRace(e)) {
                    throw e;
                }
                LOG.debug("{} lost a race, and will run again.", envelope.type(), e);
            }
        }
        throw Refusal.outcomeUnknown("Other requests kept changing the same data.");
    }
}
