package io.antiphon.events;

import io.antiphon.events.delivery.DeliveryRepository;
import io.antiphon.events.inbox.InboxMergeRepository;
import io.antiphon.events.inbox.InboxRepository;
import io.antiphon.events.proactive.EventDeduplicationRepository;
import io.antiphon.messages.Done;
import io.antiphon.messages.dialog.IdentityLinked;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import org.springframework.stereotype.Component;

/** When a channel identity is linked to a user, moves the identity's inbox, events and deliveries to that user. */
@Component
class InboxAndDeliveryMergeFactHandler {

    private final InboxRepository inboxes;
    private final InboxMergeRepository links;
    private final DeliveryRepository deliveries;
    private final EventDeduplicationRepository publishedEvents;

    InboxAndDeliveryMergeFactHandler(
            InboxRepository inboxes,
            InboxMergeRepository links,
            DeliveryRepository deliveries,
            EventDeduplicationRepository publishedEvents) {
        this.inboxes = inboxes;
        this.links = links;
        this.deliveries = deliveries;
        this.publishedEvents = publishedEvents;
    }

    @Handles
    void onIdentityLinked(IdentityLinked fact, UnitOfWork work) {
        work.inTransaction(() -> {
            inboxes.lockAgainstInserts(fact.user().skill());
            links.save(fact);
            deliveries.moveToUser(fact);
            publishedEvents.moveToUser(fact);
            links.moveInboxToUser(fact);
            return Done.DONE;
        });
    }
}
