package io.antiphon.messaging;

import io.antiphon.messages.ServiceException;
import io.antiphon.messaging.WireFormat.ErrorBody;
import io.antiphon.messaging.WireFormat.ReplyAddress;
import io.antiphon.messaging.WireFormat.ReplyEnvelope;
import io.antiphon.messaging.WireFormat.RequestEnvelope;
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
final class RequestListener extends KafkaListenerLifecycle {

    private static final Logger LOG = LoggerFactory.getLogger(RequestListener.class);
    private static final Duration DRAIN = Duration.ofSeconds(10);

    private final KafkaClients kafkaClients;
    private final RequestProcessor requestProcessor;
    private final Clock clock;
    private final Tracing tracing;
    private final String service;
    private final KeyedSerialExecutor keyedSerialExecutor;
    private final MessageChunker messageChunker = new MessageChunker();
    private volatile long assignedAt;

    RequestListener(
            KafkaClients kafkaClients,
            RequestProcessor requestProcessor,
            Clock clock,
            MessagingProperties properties,
            Tracing tracing,
            MeterRegistry meters) {
        this.tracing = tracing;
        this.kafkaClients = kafkaClients;
        this.requestProcessor = requestProcessor;
        this.clock = clock;
        this.service = properties.service();
        this.keyedSerialExecutor = new KeyedSerialExecutor(properties.maxInFlight(), properties.maxPerLane());
        Gauge.builder("antiphon.requests.held", keyedSerialExecutor::inFlight)
                .description("Requests that are running or waiting")
                .register(meters);
    }

    @Override
    void listen() {
        if (!requestProcessor.handlesRequests()) {
            return;
        }
        var container = new ContainerProperties(kafkaClients.topics().requestsTo(service));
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
        run(kafkaClients.groupListener("requests", container));
    }

    @Override
    public void stop() {
        super.stop();
        try {
            if (!keyedSerialExecutor.drain(DRAIN)) {
                LOG.warn("Stopping with requests still running. Their callers will hear that the outcome is unknown.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** The number of requests that are running or waiting. */
    int inFlight() {
        return keyedSerialExecutor.inFlight();
    }

    private void receive(ConsumerRecord<String, byte[]> record) {
        WireFormat.envelope(record, RequestEnvelope.class)
                .ifPresentOrElse(
                        envelope ->
                                messageChunker.join(envelope.call(), record).ifPresent(body -> enqueue(envelope, body)),
                        () -> LOG.warn(
                                "Skipping a record without an envelope at {}-{}@{}.",
                                record.topic(),
                                record.partition(),
                                record.offset()));
    }

    private void enqueue(RequestEnvelope envelope, byte[] body) {
        Duration left = Duration.ofMillis(envelope.deadline() - clock.millis());
        if (left.plus(RequestSender.GRACE).isNegative()) {
            return;
        }
        var receivedRequest = new ReceivedRequest(envelope, body, envelope.sentAt() <= assignedAt);
        try {
            keyedSerialExecutor.submit(envelope.lane(), left, itsTurn -> process(receivedRequest, itsTurn));
        } catch (ServiceException full) {
            replyWithError(receivedRequest, full);
        }
    }

    private void process(ReceivedRequest receivedRequest, boolean itsTurn) {
        RequestEnvelope request = receivedRequest.envelope();
        try (Tracing.ActiveSpan activeSpan = tracing.resume(request.type(), request.trace())) {
            byte[] answer = requestProcessor.process(
                    receivedRequest,
                    itsTurn,
                    news -> reply(request, new ReplyEnvelope(request.call(), null, true), news));
            reply(request, new ReplyEnvelope(request.call(), null, false), answer);
        } catch (ServiceException serviceException) {
            replyWithError(receivedRequest, serviceException);
        }
    }

    private void replyWithError(ReceivedRequest receivedRequest, ServiceException serviceException) {
        ServiceException truthful = serviceException.isNotRun() && receivedRequest.inherited()
                ? ServiceException.outcomeUnknown("The request changed hands between two instances of the service.")
                : serviceException;
        reply(
                receivedRequest.envelope(),
                new ReplyEnvelope(receivedRequest.envelope().call(), ErrorBody.of(truthful), false),
                new byte[0]);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A lost reply is a timeout to the caller, who is ready for that.
    private void reply(RequestEnvelope request, ReplyEnvelope reply, byte[] answer) {
        ReplyAddress address = request.replyTo();
        if (address != null) {
            byte[] envelope = WireFormat.bytes(reply);
            MessageChunker.split(WireFormat.record(address.topic(), address.partition(), "", envelope, answer))
                    .forEach(kafkaClients::send);
        }
    }
}
