package io.antiphon.dialog.turn;

import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.dialog.user.UserState;
import io.antiphon.dialog.user.UserStateRepository;
import io.antiphon.dialogmanager.DialogManager;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.InboxReadAloud;
import io.antiphon.messages.events.InboxItem;
import io.antiphon.messages.events.ReadInbox;
import io.antiphon.messaging.RequestSender;
import io.antiphon.messaging.UnitOfWork;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Reads a user's unread items to them: when they ask, and on a channel that could not push them. */
@Component
class InboxReading {

    private static final Logger LOG = LoggerFactory.getLogger(InboxReading.class);
    private static final int AT_A_TIME = 5;

    /** A turn must not wait long for what it can do without. */
    private static final Duration IN_PASSING = Duration.ofMillis(300);

    private static final Duration WHEN_ASKED = Duration.ofSeconds(2);

    private final RequestSender requests;
    private final UserStateRepository states;

    InboxReading(RequestSender requests, UserStateRepository states) {
        this.requests = requests;
        this.states = states;
    }

    Speech whenAsked(Exchange exchange, DialogManager dialogs, UnitOfWork work) {
        ReadInbox.Page page = take(exchange.state(), null, WHEN_ASKED, work);
        return dialogs.platformPhrases()
                .notifications(page.items().stream().map(InboxItem::text).toList(), page.hasMore());
    }

    /** What is waiting, and then the reply. */
    Reply before(Reply reply, String channel, Exchange exchange, UnitOfWork work) {
        if (reply.speech() == null) {
            return reply;
        }
        try {
            List<InboxItem> waiting =
                    take(exchange.state(), channel, IN_PASSING, work).items();
            return waiting.isEmpty()
                    ? reply
                    : reply.withSpeech(
                            Speech.plain(waiting.stream().map(InboxItem::text).collect(Collectors.joining(" ")))
                                    .followedBy(reply.speech()));
        } catch (ServiceException serviceException) {
            LOG.debug("The inbox did not answer in time, so its items wait for another turn.", serviceException);
            return reply;
        }
    }

    /** They count as read if the turn commits. We note that too, since the next turn may come before the inbox has heard. */
    private ReadInbox.Page take(UserState user, @Nullable String notPushedOn, Duration patience, UnitOfWork work) {
        ReadInbox.Page page = requests.send(
                new ReadInbox(
                        user.user(),
                        user.membership() == null ? null : user.membership().inboxHeard(),
                        false,
                        true,
                        notPushedOn,
                        AT_A_TIME),
                patience);
        if (!page.items().isEmpty()) {
            long position = page.items().getLast().position();
            states.saveInboxPosition(user, position, work);
            work.publish(new InboxReadAloud(user.user(), position));
        }
        return page;
    }
}
