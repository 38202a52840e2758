package io.antiphon.events.skill;

import static java.util.Objects.requireNonNull;

import io.antiphon.events.delivery.DeliveryResult;
import io.antiphon.events.delivery.DeliverySender;
import io.antiphon.events.delivery.OutgoingMessage;
import io.antiphon.events.delivery.PendingDelivery;
import io.antiphon.messages.dialog.DeliverSkillEvent;
import io.antiphon.messages.dialog.SkillEvent;
import io.antiphon.messages.events.DeliveryDetails;
import io.antiphon.messaging.RequestSender;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.ObjectNode;

/** Asks dialog-service to send an event to a skill. Each attempt gets a new timestamp and access token there. */
@Component
class SkillDeliverySender implements DeliverySender {

    private final RequestSender requests;

    SkillDeliverySender(RequestSender requests) {
        this.requests = requests;
    }

    @Override
    public DeliveryDetails.Kind kind() {
        return DeliveryDetails.Kind.SKILL;
    }

    @Override
    public DeliveryResult send(PendingDelivery delivery) {
        OutgoingMessage message = delivery.message();
        var request = new DeliverSkillEvent(
                message.skill().user(requireNonNull(message.userId())),
                delivery.id().toString(),
                new SkillEvent(message.type(), (ObjectNode) message.payload()),
                delivery.createdAt());
        return DeliveryResult.fromRequest(() -> requests.send(request, request.id(), ATTEMPT_TIMEOUT));
    }
}
