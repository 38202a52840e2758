package io.antiphon.events.inbox;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.messages.dialog.InboxHeard;
import io.antiphon.messages.events.MarkRead;
import io.antiphon.messages.events.ReadInbox;
import io.antiphon.messages.events.RemoveInboxItem;
import io.antiphon.messages.Done;
import io.antiphon.messaging.Handles;
import io.antiphon.messages.Refusal;
import io.antiphon.messaging.Work;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

@Component
class InboxRequests {

    private final JdbcClient jdbc;
    private final Inboxes inboxes;

    InboxRequests(JdbcClient jdbc, Inboxes inboxes) {
        this.jdbc = jdbc;
        this.inboxes = inboxes;
    }

    @Handles
    ReadInbox.Page read(ReadInbox request) {
        return inboxes.read(request);
    }

    @Handles
    Done markRead(MarkRead request, Work work) {
        work.write(
                "update inbox_items set read = true where skill = ? and user_id = ? and (? or id::text = any (?))",
                request.user().skill().path(),
                request.user().userId(),
                request.ids() == null,
                requireNonNullElse(request.ids(), List.<String>of()).toArray(String[]::new));
        return Done.DONE;
    }

    @Handles
    void heard(InboxHeard fact, Work work) {
        work.write(
                "update inbox_items set read = true where skill = ? and user_id = ? and position <= ?",
                fact.user().skill().path(),
                fact.user().userId(),
                fact.upTo());
    }

    @Handles
    Done remove(RemoveInboxItem request, Work work) {
        return work.inTransaction(() -> {
            if (jdbc.sql("delete from inbox_items where skill = ? and user_id = ? and id::text = ?")
                            .params(
                                    request.user().skill().path(),
                                    request.user().userId(),
                                    request.id())
                            .update()
                    == 0) {
                throw new Refusal(404, "UNKNOWN_ITEM", "The inbox has no such item.");
            }
            return Done.DONE;
        });
    }
}
