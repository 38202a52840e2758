package io.antiphon.events.delivery;

import io.antiphon.messages.events.DeliveryView;
import java.time.Duration;

/** Takes parcels to one kind of receiver. */
public interface DeliverySender {

    /** How long a try may take. */
    Duration ATTEMPT_TIMEOUT = Duration.ofSeconds(15);

    DeliveryView.Kind kind();

    DeliveryResult send(PendingDelivery delivery);
}
