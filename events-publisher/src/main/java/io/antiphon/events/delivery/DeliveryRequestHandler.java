package io.antiphon.events.delivery;

import io.antiphon.messages.Done;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.events.DeliveryDetails;
import io.antiphon.messages.events.DescribeDelivery;
import io.antiphon.messages.events.ListDeliveries;
import io.antiphon.messages.events.ReplayDelivery;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Lets a partner list its deliveries, and replay those that failed. */
@Component
class DeliveryRequestHandler {

    private final DeliveryRepository deliveries;
    private final DeliveryQueue queue;

    DeliveryRequestHandler(DeliveryRepository deliveries, DeliveryQueue queue) {
        this.deliveries = deliveries;
        this.queue = queue;
    }

    @Handles
    ListDeliveries.Page list(ListDeliveries request) {
        return deliveries.findPage(request);
    }

    @Handles
    DeliveryDetails describe(DescribeDelivery request) {
        return require(request.partnerId(), request.id());
    }

    @Handles
    Done replay(ReplayDelivery request, UnitOfWork work) {
        return work.inTransaction(() -> {
            DeliveryDetails delivery = require(request.partnerId(), request.id());
            if (!queue.replay(request.partnerId(), UUID.fromString(delivery.id()))) {
                throw new ServiceException(
                        409,
                        "NOT_FAILED",
                        "Only a failed delivery can be replayed. This delivery is " + delivery.state() + ".");
            }
            return Done.DONE;
        });
    }

    private DeliveryDetails require(String partnerId, String id) {
        return deliveries
                .find(partnerId, id)
                .orElseThrow(() -> new ServiceException(
                        404,
                        "UNKNOWN_DELIVERY",
                        "There is no such delivery. GET /v1/deliveries lists the deliveries."));
    }
}
