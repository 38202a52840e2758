package io.antiphon.events.delivery;

import io.antiphon.messages.events.DeliveryDetails;
import java.time.Duration;

/** Makes one attempt to deliver a message. There is one implementation for each kind of receiver. */
public interface DeliverySender {

    /** How long one attempt may take. */
    Duration ATTEMPT_TIMEOUT = Duration.ofSeconds(15);

    DeliveryDetails.Kind kind();

    DeliveryResult send(PendingDelivery delivery);
}
