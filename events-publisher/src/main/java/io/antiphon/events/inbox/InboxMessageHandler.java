package io.antiphon.events.inbox;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.messages.Done;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.InboxReadAloud;
import io.antiphon.messages.events.MarkInboxItemsRead;
import io.antiphon.messages.events.ReadInbox;
import io.antiphon.messages.events.RemoveInboxItem;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

@Component
class InboxMessageHandler {

    private final JdbcClient jdbc;
    private final InboxRepository inboxes;

    InboxMessageHandler(JdbcClient jdbc, InboxRepository inboxes) {
        this.jdbc = jdbc;
        this.inboxes = inboxes;
    }

    @Handles
    ReadInbox.Page read(ReadInbox request) {
        return inboxes.findPage(request);
    }

    @Handles
    Done markRead(MarkInboxItemsRead request, UnitOfWork work) {
        work.write(
                "update inbox_items set read = true where skill = ? and user_id = ? and (? or id::text = any (?))",
                request.user().skill().path(),
                request.user().userId(),
                request.ids() == null,
                requireNonNullElse(request.ids(), List.<String>of()).toArray(String[]::new));
        return Done.DONE;
    }

    @Handles
    void onInboxRead(InboxReadAloud fact, UnitOfWork work) {
        work.write(
                "update inbox_items set read = true where skill = ? and user_id = ? and position <= ?",
                fact.user().skill().path(),
                fact.user().userId(),
                fact.upTo());
    }

    @Handles
    Done remove(RemoveInboxItem request, UnitOfWork work) {
        return work.inTransaction(() -> {
            if (jdbc.sql("delete from inbox_items where skill = ? and user_id = ? and id::text = ?")
                            .params(
                                    request.user().skill().path(),
                                    request.user().userId(),
                                    request.id())
                            .update()
                    == 0) {
                throw new ServiceException(404, "UNKNOWN_ITEM", "The inbox has no such item.");
            }
            return Done.DONE;
        });
    }
}
