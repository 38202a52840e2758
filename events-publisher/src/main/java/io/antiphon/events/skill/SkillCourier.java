package io.antiphon.events.skill;

import static java.util.Objects.requireNonNull;

import io.antiphon.events.delivery.Courier;
import io.antiphon.events.delivery.Delivery;
import io.antiphon.events.delivery.Outcome;
import io.antiphon.events.delivery.Parcel;
import io.antiphon.messages.dialog.DeliverEvent;
import io.antiphon.messages.dialog.SkillEvent;
import io.antiphon.messages.events.DeliveryView;
import io.antiphon.messaging.Requests;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.ObjectNode;

/** Has dialog-service call the skill, which gives each try a fresh timestamp and token. */
@Component
class SkillCourier implements Courier {

    private final Requests requests;

    SkillCourier(Requests requests) {
        this.requests = requests;
    }

    @Override
    public DeliveryView.Kind kind() {
        return DeliveryView.Kind.SKILL;
    }

    @Override
    public Outcome deliver(Delivery delivery) {
        Parcel parcel = delivery.parcel();
        var request = new DeliverEvent(
                parcel.skill().user(requireNonNull(parcel.userId())),
                delivery.id().toString(),
                new SkillEvent(parcel.type(), (ObjectNode) parcel.payload()),
                delivery.createdAt());
        return Outcome.of(() -> requests.ask(request, request.id(), PATIENCE));
    }
}
