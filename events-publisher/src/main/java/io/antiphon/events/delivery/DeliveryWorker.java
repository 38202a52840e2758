package io.antiphon.events.delivery;

import static java.util.Objects.requireNonNull;

import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.events.DeliveryView;
import io.antiphon.messaging.BackgroundWorker;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Tries each delivery when it is due, on a virtual thread. A receiver has only so many places, so one that hangs holds up only its own. */
@Component
class DeliveryWorker extends BackgroundWorker {

    private static final Logger LOG = LoggerFactory.getLogger(DeliveryWorker.class);

    private final DeliveryRepository deliveries;
    private final Map<DeliveryView.Kind, DeliverySender> couriers;
    private final DeliveryProperties properties;
    private final PlatformClock clock;

    private final DeliveryQueueRepository deliveryQueueRepository;
    private final Set<PendingDelivery> running = ConcurrentHashMap.newKeySet();
    private final Map<String, Instant> pausedUntil = new ConcurrentHashMap<>();

    DeliveryWorker(
            DeliveryRepository deliveries,
            DeliveryQueueRepository deliveryQueueRepository,
            List<DeliverySender> couriers,
            DeliveryProperties properties,
            PlatformClock clock) {
        super("deliveries");
        this.deliveries = deliveries;
        this.deliveryQueueRepository = deliveryQueueRepository;
        this.couriers =
                couriers.stream().collect(Collectors.toMap(DeliverySender::kind, deliverySender -> deliverySender));
        this.properties = properties;
        this.clock = clock;
    }

    @Override
    protected boolean step() {
        pausedUntil.values().removeIf(until -> !clock.now().isBefore(until));
        List<PendingDelivery> due =
                deliveryQueueRepository.claimDue(List.copyOf(running), Set.copyOf(pausedUntil.keySet()));
        for (PendingDelivery delivery : due) {
            running.add(delivery);
            Thread.startVirtualThread(() -> attempt(delivery));
        }
        return !due.isEmpty();
    }

    private void attempt(PendingDelivery delivery) {
        try {
            Instant now = clock.now();
            DeliveryResult deliveryResult = send(delivery, now);
            if (deliveryResult instanceof DeliveryResult.RetryLater retryLater
                    && retryLater.pause().isPositive()) {
                pausedUntil.put(
                        delivery.message().queueName(),
                        clock.now().plus(Collections.min(List.of(retryLater.pause(), properties.longestDelay()))));
            }
            deliveries.recordResult(delivery, deliveryResult, now);
        } catch (RuntimeException e) {
            LOG.warn(
                    "The outcome of delivery {} was not stored, so it is tried again when its lease ends: {}",
                    delivery.id(),
                    e.toString());
        } finally {
            running.remove(delivery);
            wake();
        }
    }

    private DeliveryResult send(PendingDelivery delivery, Instant now) {
        if (now.isAfter(delivery.giveUpAt())) {
            return new DeliveryResult.Rejected("It expired before this try could be made.");
        }
        try {
            return requireNonNull(couriers.get(delivery.message().kind())).send(delivery);
        } catch (RuntimeException e) {
            LOG.error("Delivery {} failed on our side, and counts as one failed try.", delivery.id(), e);
            return new DeliveryResult.RetryLater(
                    "events-publisher failed. Its log has the cause under the delivery's id.");
        }
    }
}
