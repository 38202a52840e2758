package io.antiphon.events.delivery;

import io.antiphon.messages.events.DeliveryView;
import java.time.Duration;

/** Takes parcels to one kind of receiver. */
public interface Courier {

    /** How long a try may take. */
    Duration PATIENCE = Duration.ofSeconds(15);

    DeliveryView.Kind kind();

    Outcome deliver(Delivery delivery);
}
