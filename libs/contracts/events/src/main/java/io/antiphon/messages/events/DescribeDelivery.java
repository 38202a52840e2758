package io.antiphon.messages.events;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;

/** Returns one of a partner's deliveries. */
@Message(owner = "events", name = "DescribeDelivery")
public record DescribeDelivery(String partnerId, String id) implements Query<DeliveryDetails> {

    @Override
    public String key() {
        return partnerId;
    }
}
