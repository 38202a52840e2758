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

/**
 * Runs a request's handler and commits its work. A repeated command gets the stored response instead. After a
 * concurrent update the handler runs again, up to ten times in all.
 */
final class RequestProcessor {

    private static final Logger LOG = LoggerFactory.getLogger(RequestProcessor.class);
    private static final int MAX_ATTEMPTS = 10;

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
     * Returns the response as JSON, or throws a {@link ServiceException}.
     *
     * @param timedOut true if the deadline passed while the request was queued in its lane
     * @param progressSender sends the handler's progress messages to the caller
     */
    byte[] process(ReceivedRequest receivedRequest, boolean timedOut, Consumer<byte[]> progressSender) {
        RequestEnvelope envelope = receivedRequest.envelope();
        HandlerMethod handler = handlers.find(service, envelope.type())
                .filter(found -> found.type().version() >= envelope.version())
                .orElseThrow(
                        () -> ServiceException.notRun("This release of the %s service does not know version %d of %s."
                                .formatted(service, envelope.version(), envelope.type())));
        try {
            return process(handler, receivedRequest, timedOut, progressSender);
        } catch (ServiceException e) {
            throw e;
        } catch (RuntimeException | Error e) {
            if (FailureClassifier.isOutage(e)) {
                LOG.warn(
                        "{} failed because of an outage. The caller is told to retry: {}",
                        envelope.type(),
                        e.toString());
                throw ServiceException.outcomeUnknown("The %s service cannot reach its database.".formatted(service));
            }
            LOG.error(
                    "{} failed, and none of its writes were stored. The caller gets the reference {}.",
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
            HandlerMethod handler, ReceivedRequest receivedRequest, boolean timedOut, Consumer<byte[]> progressSender) {
        RequestEnvelope envelope = receivedRequest.envelope();
        Object request = handler.read(receivedRequest.body());
        String id = envelope.id() == null
                ? envelope.call().toString()
                : ShortHash.of(envelope.type() + " " + envelope.id());
        ReceiptRepository.Key key =
                request instanceof Command<?> command ? new ReceiptRepository.Key(command.subject(), id) : null;
        Function<byte[], SqlWrite> receipt = response -> {
            if (key == null) {
                throw new IllegalStateException(envelope.type() + " is a query, and must not write");
            }
            return receipts.insertForRequest(key, response);
        };
        // A request without an idempotency key is repeated only when Kafka redelivers it after a rebalance.
        boolean mayBeRepeat = envelope.id() != null || receivedRequest.sentBeforeRebalance();
        for (int attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
            if (key != null && (mayBeRepeat || attempt > 1)) {
                Optional<byte[]> stored = receipts.findResponse(key);
                if (stored.isPresent()) {
                    return stored.get();
                }
            }
            if (timedOut || clock.millis() >= envelope.deadline()) {
                if (attempt == 1) {
                    throw ServiceException.notRun(
                            "The deadline passed while the request was queued behind other requests.");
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
                        progressSender);
                return work.commit(handler.invoke(request, work), envelope.id() != null);
            } catch (RuntimeException e) {
                if (!FailureClassifier.isConcurrentUpdate(e)) {
                    throw e;
                }
                LOG.debug("{} conflicted with a concurrent update, and will run again.", envelope.type(), e);
            }
        }
        throw ServiceException.outcomeUnknown("Other requests kept changing the same data.");
    }
}
