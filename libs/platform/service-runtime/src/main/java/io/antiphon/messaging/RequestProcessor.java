package io.antiphon.messaging;

import io.antiphon.messages.Command;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.ShortHash;
import io.antiphon.messaging.HandlerRegistry.HandlerMethod;
import io.antiphon.messaging.WireFormat.RequestEnvelope;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs one request through its handler to a committed answer, unless it already has one. */
final class RequestProcessor {

    private static final Logger LOG = LoggerFactory.getLogger(RequestProcessor.class);
    private static final int MAX_RUNS = 10;

    private final HandlerRegistry handlers;
    private final ReceiptRepository receipts;
    private final CommitBatcher commits;
    private final Outbox outbox;
    private final Clock clock;
    private final String service;

    RequestProcessor(
            HandlerRegistry handlers,
            ReceiptRepository receipts,
            CommitBatcher commits,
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

    boolean handlesRequests() {
        return handlers.handlesRequests();
    }

    /**
     * Gives the answer's JSON, or throws a {@link ServiceException}.
     *
     * @param itsTurn false if the deadline came while the request was waiting in its lane
     * @param caller takes the news that the handler has before its answer
     */
    byte[] process(ReceivedRequest receivedRequest, boolean itsTurn, Consumer<byte[]> caller) {
        RequestEnvelope envelope = receivedRequest.envelope();
        HandlerMethod handler = handlers.find(service, envelope.type())
                .filter(found -> found.type().version() >= envelope.version())
                .orElseThrow(
                        () -> ServiceException.notRun("This release of the %s service does not know version %d of %s."
                                .formatted(service, envelope.version(), envelope.type())));
        try {
            return process(handler, receivedRequest, itsTurn, caller);
        } catch (ServiceException serviceException) {
            throw serviceException;
        } catch (RuntimeException | Error e) {
            if (FailureClassifier.isOutage(e)) {
                LOG.warn("{} met an outage. Its caller is told to try again: {}", envelope.type(), e.toString());
                throw ServiceException.outcomeUnknown("The %s service cannot reach its database.".formatted(service));
            }
            LOG.error(
                    "{} failed, and nothing of it was stored. Its caller gets the reference {}.",
                    envelope.type(),
                    envelope.call(),
                    e);
            throw new ServiceException(
                    500,
                    "INTERNAL_ERROR",
                    "The %s service failed, and stored nothing. Its log has the cause under %s."
                            .formatted(service, envelope.call()));
        }
    }

    private byte[] process(
            HandlerMethod handler, ReceivedRequest receivedRequest, boolean itsTurn, Consumer<byte[]> caller) {
        RequestEnvelope envelope = receivedRequest.envelope();
        Object request = handler.read(receivedRequest.body());
        String id = envelope.id() == null
                ? envelope.call().toString()
                : ShortHash.of(envelope.type() + " " + envelope.id());
        ReceiptRepository.Key key =
                request instanceof Command<?> command ? new ReceiptRepository.Key(command.subject(), id) : null;
        Function<byte[], SqlWrite> receipt = answer -> {
            if (key == null) {
                throw new IllegalStateException(envelope.type() + " is a query, and must not write");
            }
            return receipts.insertForRequest(key, answer);
        };
        // Only Kafka can repeat a request that its caller did not name, and only to a new owner of the partition.
        boolean mayBeRepeat = envelope.id() != null || receivedRequest.inherited();
        for (int run = 1; run <= MAX_RUNS; run++) {
            if (key != null && (mayBeRepeat || run > 1)) {
                Optional<byte[]> first = receipts.findAnswer(key);
                if (first.isPresent()) {
                    return first.get();
                }
            }
            if (!itsTurn || clock.millis() >= envelope.deadline()) {
                if (run == 1) {
                    throw ServiceException.notRun("Its deadline passed while it waited behind other requests.");
                }
                break;
            }
            try {
                var work = new UnitOfWork(
                        commits,
                        outbox,
                        id,
                        Instant.ofEpochMilli(envelope.sentAt()),
                        Instant.ofEpochMilli(envelope.deadline()),
                        receipt,
                        caller);
                return work.commit(handler.invoke(request, work), envelope.id() != null);
            } catch (RuntimeException e) {
                if (!FailureClassifier.isConcurrentUpdate(e)) {
                    throw e;
                }
                LOG.debug("{} lost a race, and will run again.", envelope.type(), e);
            }
        }
        throw ServiceException.outcomeUnknown("Other requests kept changing the same data.");
    }
}
