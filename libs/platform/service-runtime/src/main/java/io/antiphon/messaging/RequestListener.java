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
 * Consumes this service's requests from Kafka, queues each request in its lane, and sends the reply.
 *
 * <p>A request's offset is committed once the request is queued, not once it has run. Otherwise one slow request would
 * delay its whole partition. So a crash loses the requests in flight, and their callers get status 504 (outcome
 * unknown).
 */
final class RequestListener extends KafkaListenerLifecycle {

    private static final Logger LOG = LoggerFactory.getLogger(RequestListener.class);
    private static final Duration SHUTDOWN_TIMEOUT = Duration.ofSeconds(10);

    private final KafkaClients kafkaClients;
    private final RequestProcessor requestProcessor;
    private final Clock clock;
    private final Tracing tracing;
    private final String service;
    private final KeyedSerialExecutor executor;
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
        this.executor = new KeyedSerialExecutor(properties.maxInFlight(), properties.maxPerLane());
        Gauge.builder("antiphon.requests.held", executor::inFlight)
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
            if (!executor.drain(SHUTDOWN_TIMEOUT)) {
                LOG.warn(
                        "Stopping with requests still running. Their callers will be told that the outcome is unknown.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns the number of requests that are running or queued. */
    int inFlight() {
        return executor.inFlight();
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
        Duration timeLeft = Duration.ofMillis(envelope.deadline() - clock.millis());
        if (timeLeft.plus(RequestSender.REPLY_GRACE_PERIOD).isNegative()) {
            return;
        }
        var receivedRequest = new ReceivedRequest(envelope, body, envelope.sentAt() <= assignedAt);
        try {
            executor.submit(envelope.lane(), timeLeft, timedOut -> process(receivedRequest, timedOut));
        } catch (ServiceException e) {
            replyWithError(receivedRequest, e);
        }
    }

    private void process(ReceivedRequest receivedRequest, boolean timedOut) {
        RequestEnvelope request = receivedRequest.envelope();
        try (Tracing.ActiveSpan activeSpan = tracing.resume(request.type(), request.trace())) {
            byte[] response = requestProcessor.process(
                    receivedRequest,
                    timedOut,
                    progress -> reply(request, new ReplyEnvelope(request.call(), null, true), progress));
            reply(request, new ReplyEnvelope(request.call(), null, false), response);
        } catch (ServiceException e) {
            replyWithError(receivedRequest, e);
        }
    }

    private void replyWithError(ReceivedRequest receivedRequest, ServiceException error) {
        // The partition's previous owner may have run the request, so the caller is told that the outcome is unknown,
        // and not that the request did not run.
        ServiceException reported = error.isNotRun() && receivedRequest.sentBeforeRebalance()
                ? ServiceException.outcomeUnknown("The request moved to another instance of the service.")
                : error;
        reply(
                receivedRequest.envelope(),
                new ReplyEnvelope(receivedRequest.envelope().call(), ErrorBody.of(reported), false),
                new byte[0]);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // If the reply is lost, the caller times out.
    private void reply(RequestEnvelope request, ReplyEnvelope reply, byte[] response) {
        ReplyAddress address = request.replyTo();
        if (address != null) {
            byte[] envelope = WireFormat.bytes(reply);
            MessageChunker.split(WireFormat.record(address.topic(), address.partition(), "", envelope, response))
                    .forEach(kafkaClients::send);
        }
    }
}
