package io.antiphon.messaging;

import io.antiphon.messages.Refusal;
import io.antiphon.messaging.Wire.Address;
import io.antiphon.messaging.Wire.Refused;
import io.antiphon.messaging.Wire.ReplyEnvelope;
import io.antiphon.messaging.Wire.RequestEnvelope;
import io.antiphon.telemetry.Tracing;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.time.Duration;
import java.util.Collection;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.kafka.listener.ConsumerAwareRebalanceListener;
import org.springframework.kafka.listener.ContainerProperties;
import org.springframework.kafka.listener.MessageListener;

/**
 * Takes this service's requests off Kafka, puts each in its lane, and sends its reply.
 *
 * <p>An offset is committed once the request is in its lane, not once it has run: waiting would let one slow request
 * hold up its partition. So a crash loses the requests in flight, and their callers are told that the outcome is
 * unknown.
 */
final class RequestListener extends Listener {

    private static final Logger LOG = LoggerFactory.getLogger(RequestListener.class);
    private static final Duration DRAIN = Duration.ofSeconds(10);

    private final Broker broker;
    private final Answering answering;
    private final Clock clock;
    private final Tracing tracing;
    private final String service;
    private final Lanes lanes;
    private final Parts parts = new Parts();
    private volatile long assignedAt;

    RequestListener(
            Broker broker,
            Answering answering,
            Clock clock,
            MessagingProperties properties,
            Tracing tracing,
            MeterRegistry meters) {
        this.tracing = tracing;
        this.broker = broker;
        this.answering = answering;
        this.clock = clock;
        this.service = properties.service();
        this.lanes = new Lanes(properties.maxInFlight(), properties.maxPerLane());
        Gauge.builder("antiphon.requests.held", lanes::inFlight)
                .description("Requests that are running or waiting")
                .register(meters);
    }

    @Override
    void listen() {
        if (!answering.answersRequests()) {
            return;
        }
        var container = new ContainerProperties(broker.topics().requestsTo(service));
        container.setMessageListener((MessageListener<String, byte[]>) this::receive);
        container.setAckMode(ContainerProperties.AckMode.TIME);
        container.setAckTime(1_000);
        container.setPollTimeout(1_000);
        container.setSyncCommits(false);
        container.setConsumerRebalanceListener(new ConsumerAwareRebalanceListener() {
            @Override
            public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
                assignedAt = clock.millis();
            }
        });
        run(broker.inGroup("requests", container));
    }

    @Override
    public void stop() {
        super.stop();
        try {
            if (!lanes.drain(DRAIN)) {
                LOG.warn("Stopping with requests still running. Their callers will hear that the outcome is unknown.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** The number of requests that are running or waiting. */
    int inFlight() {
        return lanes.inFlight();
    }

    private void receive(ConsumerRecord<String, byte[]> record) {
        Wire.envelope(record, RequestEnvelope.class)
                .ifPresentOrElse(
                        envelope -> parts.join(envelope.call(), record).ifPresent(body -> admit(envelope, body)),
                        () -> LOG.warn(
                                "Skipping a record without an envelope at {}-{}@{}.",
                                record.topic(),
                                record.partition(),
                                record.offset()));
    }

    private void admit(RequestEnvelope envelope, byte[] body) {
        Duration left = Duration.ofMillis(envelope.deadline() - clock.millis());
        if (left.plus(Requests.GRACE).isNegative()) {
            return;
        }
        var delivery = new Delivery(envelope, body, envelope.sentAt() <= assignedAt);
        try {
            lanes.submit(envelope.lane(), left, itsTurn -> serve(delivery, itsTurn));
        } catch (Refusal full) {
            refuse(delivery, full);
        }
    }

    private void serve(Delivery delivery, boolean itsTurn) {
        RequestEnvelope request = delivery.envelope();
        try (Tracing.Step step = tracing.resume(request.type(), request.trace())) {
            byte[] answer = answering.answer(
                    delivery, itsTurn, news -> reply(request, new ReplyEnvelope(request.call(), null, true), news));
            reply(request, new ReplyEnvelope(request.call(), null, false), answer);
        } catch (Refusal refusal) {
            refuse(delivery, refusal);
        }
    }

    private void refuse(Delivery delivery, Refusal refusal) {
        Refusal truthful = refusal.isNotRun() && delivery.inherited()
                ? Refusal.outcomeUnknown("The request changed hands between two instances of the service.")
                : refusal;
        reply(
                delivery.envelope(),
                new ReplyEnvelope(delivery.envelope().call(), Refused.of(truthful), false),
                new byte[0]);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A lost reply is a timeout to the caller, who is ready for that.
    private void reply(RequestEnvelope request, ReplyEnvelope reply, byte[] answer) {
        Address address = request.replyTo();
        if (address != null) {
            byte[] envelope = Wire.bytes(reply);
            Parts.split(Wire.record(address.topic(), address.partition(), "", envelope, answer))
                    .forEach(broker::send);
        }
    }
}
