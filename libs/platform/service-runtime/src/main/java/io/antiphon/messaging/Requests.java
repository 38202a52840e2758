package io.antiphon.messaging;

import io.antiphon.messages.Command;
import io.antiphon.messages.Refusal;
import io.antiphon.messages.Request;
import io.antiphon.messaging.Wire.Address;
import io.antiphon.messaging.Wire.RequestEnvelope;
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
 * <p>Every failure is a {@link Refusal}: the service's own, 503 if the request certainly did not run, or 504 if nobody
 * knows.
 */
public final class Requests {

    /** How long after the deadline a reply is still awaited, so that "it did not run" has time to arrive. */
    static final Duration GRACE = Duration.ofMillis(400);

    /** With this many awaited, an instance is busy enough for its requests to gain by travelling together. */
    private static final int CROWD = 16;

    private final Broker broker;
    private final Replies replies;
    private final Clock clock;
    private final Tracing tracing;

    Requests(Broker broker, Replies replies, Clock clock, Tracing tracing) {
        this.tracing = tracing;
        this.broker = broker;
        this.replies = replies;
        this.clock = clock;
    }

    /** Waits for the answer. A request that has not started within the timeout never will. */
    public <A> A ask(Request<A> request, Duration timeout) {
        return call(request, null, timeout, news -> {});
    }

    /** The same, but a repeat of the id within the command's type and subject gets the first answer, and no effect. */
    public <A> A ask(Command<A> command, @Nullable String id, Duration timeout) {
        return call(command, id, timeout, news -> {});
    }

    /** The same, and hands on in the caller's thread what the handler sends by {@link Work#tellCaller}. */
    public <A, N> A ask(
            Command<A> command, @Nullable String id, Duration timeout, Class<N> news, Consumer<N> meanwhile) {
        return call(command, id, timeout, json -> meanwhile.accept(Wire.JSON.readValue(json, news)));
    }

    /** Sends a command without waiting for it, for work that is tried again later if it is lost. */
    public void tell(Command<?> command, Duration timeout) {
        send(command, envelope(command, UUID.randomUUID(), null, timeout, null));
    }

    private <A> A call(Request<A> request, @Nullable String id, Duration timeout, Consumer<byte[]> meanwhile) {
        MessageType type = MessageType.of(request.getClass());
        try (Tracing.Step step = tracing.call(type.name());
                Replies.Awaited reply = replies.expect()) {
            RequestEnvelope envelope = envelope(request, reply.call(), id, timeout, reply.address());
            send(request, envelope);
            long until = envelope.deadline() + GRACE.toMillis();
            while (reply.next(until) instanceof Replies.Arrival(Wire.ReplyEnvelope kind, byte[] body)) {
                if (kind.refused() != null) {
                    throw kind.refused().toRefusal();
                }
                if (!kind.interim()) {
                    return Wire.JSON.readValue(body, type.answer());
                }
                meanwhile.accept(body);
            }
            step.failed("OUTCOME_UNKNOWN");
            throw Refusal.outcomeUnknown(
                    "The %s service did not answer within %d ms.".formatted(type.owner(), timeout.toMillis()));
        } catch (KafkaException e) {
            throw Refusal.notRun("Kafka cannot be reached.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Refusal.outcomeUnknown("The wait for the answer was interrupted.");
        }
    }

    private RequestEnvelope envelope(
            Request<?> request, UUID call, @Nullable String id, Duration timeout, @Nullable Address replyTo) {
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
                Tracing.position());
    }

    private void send(Request<?> request, RequestEnvelope envelope) {
        String topic =
                broker.topics().requestsTo(MessageType.of(request.getClass()).owner());
        // One that is only told could be overtaken by its sender's next.
        boolean crowded = envelope.replyTo() != null && replies.awaited() >= CROWD;
        for (var part :
                Parts.split(Wire.record(topic, null, request.key(), Wire.bytes(envelope), Wire.bytes(request)))) {
            if (neverLeft(crowded ? broker.sendInCompany(part) : broker.send(part))) {
                throw Refusal.notRun("Kafka cannot be reached, or cannot keep up.");
            }
        }
    }

    /** Only a record that the producer could not even buffer has failed by the time that sending returns. */
    private static boolean neverLeft(Future<?> sending) {
        return sending.state() == Future.State.FAILED;
    }
}
