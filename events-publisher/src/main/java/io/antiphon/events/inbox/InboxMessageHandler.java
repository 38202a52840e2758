package io.antiphon.events.inbox;

import io.antiphon.messages.Done;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.InboxReadAloud;
import io.antiphon.messages.events.MarkInboxItemsRead;
import io.antiphon.messages.events.ReadInbox;
import io.antiphon.messages.events.RemoveInboxItem;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import org.springframework.stereotype.Component;

/** Reads a user's inbox, marks its items as read, and removes items. */
@Component
class InboxMessageHandler {

    private final InboxRepository inboxes;

    InboxMessageHandler(InboxRepository inboxes) {
        this.inboxes = inboxes;
    }

    @Handles
    ReadInbox.Page read(ReadInbox request) {
        return inboxes.findPage(request);
    }

    @Handles
    Done markRead(MarkInboxItemsRead request, UnitOfWork work) {
        inboxes.markRead(request.user(), request.ids(), work);
        return Done.DONE;
    }

    @Handles
    void onInboxReadAloud(InboxReadAloud fact, UnitOfWork work) {
        inboxes.markReadUpTo(fact.user(), fact.upTo(), work);
    }

    @Handles
    Done remove(RemoveInboxItem request, UnitOfWork work) {
        return work.inTransaction(() -> {
            if (!inboxes.delete(request.user(), request.id())) {
                throw new ServiceException(404, "UNKNOWN_ITEM", "The inbox has no such item.");
            }
            return Done.DONE;
        });
    }
}
