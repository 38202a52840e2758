package io.antiphon.events.delivery;

import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.events.DeliveryDetails;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Decides from the result of an attempt whether a delivery is finished or is tried again, and stores that. */
@Component
class DeliveryResultRecorder {

    private final DeliveryRepository deliveries;
    private final DeliveryProperties properties;
    private final PlatformClock clock;
    private final MeterRegistry meters;

    DeliveryResultRecorder(
            DeliveryRepository deliveries, DeliveryProperties properties, PlatformClock clock, MeterRegistry meters) {
        this.deliveries = deliveries;
        this.properties = properties;
        this.clock = clock;
        this.meters = meters;
        // The counters start at zero, so that monitoring sees the first failure as an increase.
        Stream.of(DeliveryDetails.Kind.values()).forEach(kind -> finishedCounter(kind, DeliveryDetails.State.FAILED));
    }

    void record(PendingDelivery delivery, DeliveryResult result, Instant triedAt) {
        switch (result) {
            case DeliveryResult.NoReceiver noReceiver -> deliveries.delete(delivery);
            case DeliveryResult.Delivered delivered ->
                finish(delivery, DeliveryDetails.State.DELIVERED, new DeliveryDetails.Try(triedAt, null));
            case DeliveryResult.Rejected(String why) ->
                finish(delivery, DeliveryDetails.State.FAILED, new DeliveryDetails.Try(triedAt, why));
            case DeliveryResult.RetryLater(String why, Duration pause) ->
                retryOrGiveUp(delivery, new DeliveryDetails.Try(triedAt, why), pause);
        }
    }

    /** The next attempt waits for both our own backoff and the pause that the receiver asked for. */
    private void retryOrGiveUp(PendingDelivery delivery, DeliveryDetails.Try failure, Duration pause) {
        Instant afterBackoff = failure.time().plus(properties.delayAfter(delivery.failures() + 1));
        Instant next = Collections.max(List.of(clock.now().plus(pause), afterBackoff));
        if (next.isAfter(delivery.giveUpAt())) {
            finish(delivery, DeliveryDetails.State.FAILED, failure);
        } else {
            deliveries.scheduleRetry(delivery, failure, next);
        }
    }

    private void finish(PendingDelivery delivery, DeliveryDetails.State state, DeliveryDetails.Try last) {
        finishedCounter(delivery.message().kind(), state).increment();
        deliveries.finish(delivery, state, last);
    }

    private Counter finishedCounter(DeliveryDetails.Kind kind, DeliveryDetails.State state) {
        return meters.counter("antiphon.deliveries", "kind", kind.name(), "state", state.name());
    }
}
