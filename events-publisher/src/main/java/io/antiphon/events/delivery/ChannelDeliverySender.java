package io.antiphon.events.delivery;

import io.antiphon.messages.events.DeliveryView;
import io.antiphon.messages.events.InboxItem;
import io.antiphon.messages.gateway.PushToChannel;
import io.antiphon.messaging.RequestSender;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Has the gateway's channels write to users, since they know their platforms' formats. */
@Component
class ChannelDeliverySender implements DeliverySender {

    private final RequestSender requests;

    ChannelDeliverySender(RequestSender requests) {
        this.requests = requests;
    }

    @Override
    public DeliveryView.Kind kind() {
        return DeliveryView.Kind.CHANNEL;
    }

    @Override
    public DeliveryResult send(PendingDelivery delivery) {
        OutgoingMessage outgoingMessage = delivery.message();
        var push = new PushToChannel(
                outgoingMessage.skill(),
                outgoingMessage.userId(),
                outgoingMessage.receiver(),
                delivery.id().toString(),
                InboxItem.Type.valueOf(outgoingMessage.type()),
                JsonMapper.shared().treeToValue(outgoingMessage.payload(), PushToChannel.Content.class));
        return DeliveryResult.fromRequest(() -> requests.send(push, push.id(), ATTEMPT_TIMEOUT));
    }
}
