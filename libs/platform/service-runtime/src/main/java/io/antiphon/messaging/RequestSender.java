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
 * Sends requests to the services that own them.
 *
 * <p>Every failure is a {@link ServiceException}: the service's own, 503 if the request certainly did not run, or 504 if nobody
 * knows.
 */
public final class RequestSender {

    /** How long after the deadline a reply is still awaited, so that "it did not run" has time to arrive. */
    static final Duration GRACE = Duration.ofMillis(400);

    /** With this many awaited, an instance is busy enough for its requests to gain by travelling together. */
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

    /** Waits for the answer. A request that has not started within the timeout never will. */
    public <A> A send(ServiceRequest<A> request, Duration timeout) {
        return sendAndWait(request, null, timeout, news -> {});
    }

    /** The same, but a repeat of the id within the command's type and subject gets the first answer, and no effect. */
    public <A> A send(Command<A> command, @Nullable String id, Duration timeout) {
        return sendAndWait(command, id, timeout, news -> {});
    }

    /** The same, and hands on in the caller's thread what the handler sends by {@link UnitOfWork#sendProgress}. */
    public <A, N> A send(
            Command<A> command, @Nullable String id, Duration timeout, Class<N> news, Consumer<N> meanwhile) {
        return sendAndWait(command, id, timeout, json -> meanwhile.accept(WireFormat.JSON.readValue(json, news)));
    }

    /** Sends a command without waiting for it, for work that is tried again later if it is lost. */
    public void sendWithoutReply(Command<?> command, Duration timeout) {
        produce(command, envelope(command, UUID.randomUUID(), null, timeout, null));
    }

    private <A> A sendAndWait(
            ServiceRequest<A> request, @Nullable String id, Duration timeout, Consumer<byte[]> meanwhile) {
        MessageType type = MessageType.of(request.getClass());
        try (Tracing.ActiveSpan activeSpan = tracing.call(type.name());
                ReplyListener.PendingReply reply = replies.register()) {
            RequestEnvelope envelope = envelope(request, reply.call(), id, timeout, reply.address());
            produce(request, envelope);
            long until = envelope.deadline() + GRACE.toMillis();
            while (reply.next(until)
                    instanceof ReplyListener.ReceivedReply(WireFormat.ReplyEnvelope kind, byte[] body)) {
                if (kind.refused() != null) {
                    throw kind.refused().toException();
                }
                if (!kind.interim()) {
                    return WireFormat.JSON.readValue(body, type.answer());
                }
                meanwhile.accept(body);
            }
            activeSpan.failed("OUTCOME_UNKNOWN");
            throw ServiceException.outcomeUnknown(
                    "The %s service did not answer within %d ms.".formatted(type.owner(), timeout.toMillis()));
        } catch (KafkaException e) {
            throw ServiceException.notRun("Kafka cannot be reached.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw ServiceException.outcomeUnknown("The wait for the answer was interrupted.");
        }
    }

    private RequestEnvelope envelope(
            ServiceRequest<?> request,
            UUID call,
            @Nullable String id,
            Duration timeout,
            @Nullable ReplyAddress replyTo) {
        MessageType type = MessageType.of(request.getClass());
        String lane = request instanceof Command<?> command ? command.lane() : null;
        long now = clock.millis();
        return new RequestEnvelope(
                type.name(),
                type.version(),
                call,
                id,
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
        // One that is only told could be overtaken by its sender's next.
        boolean crowded = envelope.replyTo() != null && replies.pendingCount() >= BATCHING_THRESHOLD;
        for (var part : MessageChunker.split(
                WireFormat.record(topic, null, request.key(), WireFormat.bytes(envelope), WireFormat.bytes(request)))) {
            if (failedImmediately(crowded ? kafkaClients.sendBatched(part) : kafkaClients.send(part))) {
                throw ServiceException.notRun("Kafka cannot be reached, or cannot keep up.");
            }
        }
    }

    /** Only a record that the producer could not even buffer has failed by the time that sending returns. */
    private static boolean failedImmediately(Future<?> sending) {
        return sending.state() == Future.State.FAILED;
    }
}
