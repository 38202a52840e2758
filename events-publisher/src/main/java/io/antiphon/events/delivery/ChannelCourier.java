package io.antiphon.events.delivery;

import io.antiphon.messages.events.DeliveryView;
import io.antiphon.messages.events.InboxItem;
import io.antiphon.messages.gateway.Push;
import io.antiphon.messaging.Requests;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Has the gateway's channels write to users, since they know their platforms' formats. */
@Component
class ChannelCourier implements Courier {

    private final Requests requests;

    ChannelCourier(Requests requests) {
        this.requests = requests;
    }

    @Override
    public DeliveryView.Kind kind() {
        return DeliveryView.Kind.CHANNEL;
    }

    @Override
    public Outcome deliver(Delivery delivery) {
        Parcel parcel = delivery.parcel();
        var push = new Push(
                parcel.skill(),
                parcel.userId(),
                parcel.receiver(),
                delivery.id().toString(),
                InboxItem.Type.valueOf(parcel.type()),
                JsonMapper.shared().treeToValue(parcel.payload(), Push.Content.class));
        return Outcome.of(() -> requests.ask(push, push.id(), PATIENCE));
    }
}
