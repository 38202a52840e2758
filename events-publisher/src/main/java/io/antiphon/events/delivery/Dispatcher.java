package io.antiphon.events.delivery;

import static java.util.Objects.requireNonNull;

import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.events.DeliveryView;
import io.antiphon.messaging.Worker;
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
class Dispatcher extends Worker {

    private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);

    private final Deliveries deliveries;
    private final Map<DeliveryView.Kind, Courier> couriers;
    private final DeliveryProperties properties;
    private final PlatformClock clock;

    private final Claims claims;
    private final Set<Delivery> running = ConcurrentHashMap.newKeySet();
    private final Map<String, Instant> pausedUntil = new ConcurrentHashMap<>();

    Dispatcher(
            Deliveries deliveries,
            Claims claims,
            List<Courier> couriers,
            DeliveryProperties properties,
            PlatformClock clock) {
        super("deliveries");
        this.deliveries = deliveries;
        this.claims = claims;
        this.couriers = couriers.stream().collect(Collectors.toMap(Courier::kind, courier -> courier));
        this.properties = properties;
        this.clock = clock;
    }

    @Override
    protected boolean step() {
        pausedUntil.values().removeIf(until -> !clock.now().isBefore(until));
        List<Delivery> due = claims.lease(List.copyOf(running), Set.copyOf(pausedUntil.keySet()));
        for (Delivery delivery : due) {
            running.add(delivery);
            Thread.startVirtualThread(() -> attempt(delivery));
        }
        return !due.isEmpty();
    }

    private void attempt(Delivery delivery) {
        try {
            Instant now = clock.now();
            Outcome outcome = outcome(delivery, now);
            if (outcome instanceof Outcome.Failed failed && failed.pause().isPositive()) {
                pausedUntil.put(
                        delivery.parcel().queue(),
                        clock.now().plus(Collections.min(List.of(failed.pause(), properties.longestDelay()))));
            }
            deliveries.settle(delivery, outcome, now);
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

    private Outcome outcome(Delivery delivery, Instant now) {
        if (now.isAfter(delivery.giveUpAt())) {
            return new Outcome.Rejected("It expired before this try could be made.");
        }
        try {
            return requireNonNull(couriers.get(delivery.parcel().kind())).deliver(delivery);
        } catch (RuntimeException e) {
            LOG.error("Delivery {} failed on our side, and counts as one failed try.", delivery.id(), e);
            return new Outcome.Failed("events-publisher failed. Its log has the cause under the delivery's id.");
        }
    }
}
