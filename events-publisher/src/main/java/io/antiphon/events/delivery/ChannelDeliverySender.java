package io.antiphon.events.delivery;

import io.antiphon.messages.events.DeliveryDetails;
import io.antiphon.messages.events.InboxItem;
import io.antiphon.messages.gateway.PushToChannel;
import io.antiphon.messaging.RequestSender;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Asks the gateway to push a message to a user, because only the gateway's channels know each platform's format. */
@Component
class ChannelDeliverySender implements DeliverySender {

    private final RequestSender requests;

    ChannelDeliverySender(RequestSender requests) {
        this.requests = requests;
    }

    @Override
    public DeliveryDetails.Kind kind() {
        return DeliveryDetails.Kind.CHANNEL;
    }

    @Override
    public DeliveryResult send(PendingDelivery delivery) {
        OutgoingMessage message = delivery.message();
        var push = new PushToChannel(
                message.skill(),
                message.userId(),
                message.receiver(),
                delivery.id().toString(),
                InboxItem.Type.valueOf(message.type()),
                JsonMapper.shared().treeToValue(message.payload(), PushToChannel.Content.class));
        return DeliveryResult.fromRequest(() -> requests.send(push, push.id(), ATTEMPT_TIMEOUT));
    }
}
