package io.antiphon.events.delivery;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Adds messages to the queue that {@link DeliveryWorker} sends. Each method runs in the caller's transaction. */
@Component
public class DeliveryQueue {

    private final DeliveryRepository deliveries;
    private final DeliveryWorker worker;
    private final Clock realClock;

    DeliveryQueue(DeliveryRepository deliveries, DeliveryWorker worker, Clock realClock) {
        this.deliveries = deliveries;
        this.worker = worker;
        this.realClock = realClock;
    }

    /**
     * Queues the messages.
     *
     * @param causedAt the real time of their cause. An erasure after that time deletes them
     */
    public void enqueue(List<OutgoingMessage> messages, Instant causedAt) {
        if (!messages.isEmpty()) {
            deliveries.insert(messages, causedAt, false);
            worker.wake();
        }
    }

    /** Queues a message about an erased user. Its row is deleted as soon as it has succeeded or finally failed. */
    public void enqueueWithoutHistory(OutgoingMessage message) {
        deliveries.insert(List.of(message), realClock.instant(), true);
        worker.wake();
    }

    /** Queues a failed delivery again. Returns false, and changes nothing, if the delivery has not failed. */
    boolean replay(String partnerId, UUID id) {
        worker.wake();
        return deliveries.restartFailed(partnerId, id);
    }
}
