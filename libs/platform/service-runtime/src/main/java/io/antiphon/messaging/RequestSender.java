package io.antiphon.messaging;

import io.antiphon.messages.Command;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.ServiceRequest;
import io.antiphon.messaging.WireFormat.ReplyAddress;
import io.antiphon.messaging.WireFormat.RequestEnvelope;
import io.antiphon.telemetry.Tracing;
import java.time.Clock;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;

/**
 * Sends a request through Kafka to the service that handles it, and waits for the response.
 *
 * <p>Every failure is a {@link ServiceException}. It is the handler's own error, or has status 503 if the request
 * certainly did not run, or 504 if the outcome is unknown.
 */
public final class RequestSender {

    /** How long the caller waits after the deadline, so that a 503 (the request did not run) has time to arrive. */
    static final Duration REPLY_GRACE_PERIOD = Duration.ofMillis(400);

    /** With this many replies pending, the instance is busy enough that batching its requests pays off. */
    private static final int BATCHING_THRESHOLD = 16;

    private final KafkaClients kafkaClients;
    private final ReplyListener replies;
    private final Clock clock;
    private final Tracing tracing;

    RequestSender(KafkaClients kafkaClients, ReplyListener replies, Clock clock, Tracing tracing) {
        this.tracing = tracing;
        this.kafkaClients = kafkaClients;
        this.replies = replies;
        this.clock = clock;
    }

    /** Sends the request and returns its response. A request that has not started within the timeout never starts. */
    public <A> A send(ServiceRequest<A> request, Duration timeout) {
        return sendAndWait(request, null, timeout, ignoredProgress -> {});
    }

    /**
     * Sends a command with an idempotency key. If the key was already used for the same command type and subject, the
     * command has no effect and the first response is returned.
     */
    public <A> A send(Command<A> command, @Nullable String idempotencyKey, Duration timeout) {
        return sendAndWait(command, idempotencyKey, timeout, ignoredProgress -> {});
    }

    /**
     * Sends a command with an idempotency key, and passes each message from {@link UnitOfWork#sendProgress} to the
     * consumer. The consumer runs on the calling thread.
     */
    public <A, P> A send(
            Command<A> command,
            @Nullable String idempotencyKey,
            Duration timeout,
            Class<P> progressType,
            Consumer<P> onProgress) {
        return sendAndWait(
                command,
                idempotencyKey,
                timeout,
                json -> onProgress.accept(WireFormat.JSON.readValue(json, progressType)));
    }

    /** Sends a command without waiting for a reply. Use this for work that is retried later if the command is lost. */
    public void sendWithoutReply(Command<?> command, Duration timeout) {
        produce(command, envelope(command, UUID.randomUUID(), null, timeout, null));
    }

    private <A> A sendAndWait(
            ServiceRequest<A> request, @Nullable String idempotencyKey, Duration timeout, Consumer<byte[]> onProgress) {
        MessageType type = MessageType.of(request.getClass());
        try (Tracing.ActiveSpan activeSpan = tracing.call(type.name());
                ReplyListener.PendingReply reply = replies.register()) {
            RequestEnvelope envelope = envelope(request, reply.call(), idempotencyKey, timeout, reply.address());
            produce(request, envelope);
            long expiresAt = envelope.deadline() + REPLY_GRACE_PERIOD.toMillis();
            while (reply.next(expiresAt)
                    instanceof ReplyListener.ReceivedReply(WireFormat.ReplyEnvelope replyEnvelope, byte[] body)) {
                if (replyEnvelope.refused() != null) {
                    throw replyEnvelope.refused().toException();
                }
                if (!replyEnvelope.interim()) {
                    return WireFormat.JSON.readValue(body, type.responseType());
                }
                onProgress.accept(body);
            }
            activeSpan.failed("OUTCOME_UNKNOWN");
            throw ServiceException.outcomeUnknown(
                    "The %s service did not answer within %d ms.".formatted(type.owner(), timeout.toMillis()));
        } catch (KafkaException e) {
            throw ServiceException.notRun("Kafka cannot be reached.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw ServiceException.outcomeUnknown("The wait for the reply was interrupted.");
        }
    }

    private RequestEnvelope envelope(
            ServiceRequest<?> request,
            UUID call,
            @Nullable String idempotencyKey,
            Duration timeout,
            @Nullable ReplyAddress replyTo) {
        MessageType type = MessageType.of(request.getClass());
        String lane = request instanceof Command<?> command ? command.lane() : null;
        long now = clock.millis();
        return new RequestEnvelope(
                type.name(),
                type.version(),
                call,
                idempotencyKey,
                lane,
                now,
                now + timeout.toMillis(),
                replyTo,
                Tracing.currentTraceParent());
    }

    private void produce(ServiceRequest<?> request, RequestEnvelope envelope) {
        String topic = kafkaClients
                .topics()
                .requestsTo(MessageType.of(request.getClass()).owner());
        // A command without a reply is never delayed, because the sender's next request could overtake it.
        boolean batched = envelope.replyTo() != null && replies.pendingCount() >= BATCHING_THRESHOLD;
        for (var part : MessageChunker.split(
                WireFormat.record(topic, null, request.key(), WireFormat.bytes(envelope), WireFormat.bytes(request)))) {
            if (failedImmediately(batched ? kafkaClients.sendBatched(part) : kafkaClients.send(part))) {
                throw ServiceException.notRun("Kafka cannot be reached, or cannot keep up.");
            }
        }
    }

    /**
     * Returns whether the producer could not even buffer the record. Any other failure happens after the send returns.
     */
    private static boolean failedImmediately(Future<?> sending) {
        return sending.state() == Future.State.FAILED;
    }
}
