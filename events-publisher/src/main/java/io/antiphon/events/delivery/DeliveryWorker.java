package io.antiphon.events.delivery;

import static java.util.Objects.requireNonNull;

import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.events.DeliveryDetails;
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

/**
 * Attempts each due delivery on its own virtual thread. The concurrent attempts to each receiver are limited, so a
 * receiver that hangs delays only its own deliveries.
 */
@Component
class DeliveryWorker extends BackgroundWorker {

    private static final Logger LOG = LoggerFactory.getLogger(DeliveryWorker.class);

    private final DeliveryResultRecorder results;
    private final Map<DeliveryDetails.Kind, DeliverySender> senders;
    private final DeliveryProperties properties;
    private final PlatformClock clock;

    private final DeliveryClaimRepository claims;
    private final Set<PendingDelivery> running = ConcurrentHashMap.newKeySet();
    private final Map<String, Instant> pausedUntil = new ConcurrentHashMap<>();

    DeliveryWorker(
            DeliveryResultRecorder results,
            DeliveryClaimRepository claims,
            List<DeliverySender> senders,
            DeliveryProperties properties,
            PlatformClock clock) {
        super("deliveries");
        this.results = results;
        this.claims = claims;
        this.senders = senders.stream().collect(Collectors.toMap(DeliverySender::kind, sender -> sender));
        this.properties = properties;
        this.clock = clock;
    }

    @Override
    protected boolean step() {
        pausedUntil.values().removeIf(until -> !clock.now().isBefore(until));
        List<PendingDelivery> due = claims.claimDue(List.copyOf(running), Set.copyOf(pausedUntil.keySet()));
        for (PendingDelivery delivery : due) {
            running.add(delivery);
            Thread.startVirtualThread(() -> attempt(delivery));
        }
        return !due.isEmpty();
    }

    private void attempt(PendingDelivery delivery) {
        try {
            Instant now = clock.now();
            DeliveryResult result = send(delivery, now);
            if (result instanceof DeliveryResult.RetryLater retryLater
                    && retryLater.pause().isPositive()) {
                pausedUntil.put(
                        delivery.message().queueName(),
                        clock.now().plus(Collections.min(List.of(retryLater.pause(), properties.longestDelay()))));
            }
            results.record(delivery, result, now);
        } catch (RuntimeException e) {
            LOG.warn(
                    "The result of delivery {} could not be stored, so the delivery is tried again when its lease ends: {}",
                    delivery.id(),
                    e.toString());
        } finally {
            running.remove(delivery);
            wake();
        }
    }

    private DeliveryResult send(PendingDelivery delivery, Instant now) {
        if (now.isAfter(delivery.giveUpAt())) {
            return new DeliveryResult.Rejected("The delivery expired before this attempt could be made.");
        }
        try {
            return requireNonNull(senders.get(delivery.message().kind())).send(delivery);
        } catch (RuntimeException e) {
            LOG.error(
                    "Delivery {} failed with an internal error, which counts as one failed attempt.", delivery.id(), e);
            return new DeliveryResult.RetryLater(
                    "events-publisher failed. Its log has the cause under the delivery's id.");
        }
    }
}
