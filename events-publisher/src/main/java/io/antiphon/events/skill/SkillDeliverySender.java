package io.antiphon.events.skill;

import static java.util.Objects.requireNonNull;

import io.antiphon.events.delivery.DeliveryResult;
import io.antiphon.events.delivery.DeliverySender;
import io.antiphon.events.delivery.OutgoingMessage;
import io.antiphon.events.delivery.PendingDelivery;
import io.antiphon.messages.dialog.DeliverEvent;
import io.antiphon.messages.dialog.SkillEvent;
import io.antiphon.messages.events.DeliveryView;
import io.antiphon.messaging.RequestSender;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.ObjectNode;

/** Has dialog-service call the skill, which gives each try a fresh timestamp and token. */
@Component
class SkillDeliverySender implements DeliverySender {

    private final RequestSender requests;

    SkillDeliverySender(RequestSender requests) {
        this.requests = requests;
    }

    @Override
    public DeliveryView.Kind kind() {
        return DeliveryView.Kind.SKILL;
    }

    @Override
    public DeliveryResult send(PendingDelivery delivery) {
        OutgoingMessage outgoingMessage = delivery.message();
        var request = new DeliverEvent(
                outgoingMessage.skill().user(requireNonNull(outgoingMessage.userId())),
                delivery.id().toString(),
                new SkillEvent(outgoingMessage.type(), (ObjectNode) outgoingMessage.payload()),
                delivery.createdAt());
        return DeliveryResult.fromRequest(() -> requests.send(request, request.id(), ATTEMPT_TIMEOUT));
    }
}
