package io.antiphon.messages.events;

import io.antiphon.messaging.Message;
import io.antiphon.messaging.Query;

@Message(owner = "events")
public record DescribeDelivery(String partnerId, String id) implements Query<DeliveryView> {

    @Override
    public String key() {
        return partnerId;
    }
}
