package io.antiphon.events;

import io.antiphon.events.delivery.DeliveryRepository;
import io.antiphon.events.inbox.InboxRepository;
import io.antiphon.events.inbox.LinkedIdentityRepository;
import io.antiphon.events.proactive.PublishedEventRepository;
import io.antiphon.messages.Done;
import io.antiphon.messages.dialog.IdentityLinked;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import org.springframework.stereotype.Component;

/** When a channel identity is linked to a user, moves the identity's inbox, events and deliveries to that user. */
@Component
class LinkedIdentityFactHandler {

    private final InboxRepository inboxes;
    private final LinkedIdentityRepository links;
    private final DeliveryRepository deliveries;
    private final PublishedEventRepository publishedEvents;

    LinkedIdentityFactHandler(
            InboxRepository inboxes,
            LinkedIdentityRepository links,
            DeliveryRepository deliveries,
            PublishedEventRepository publishedEvents) {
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
