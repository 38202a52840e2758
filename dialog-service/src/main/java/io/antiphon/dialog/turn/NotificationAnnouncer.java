package io.antiphon.dialog.turn;

import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.dialog.state.TurnState;
import io.antiphon.dialog.user.ConsentRepository;
import io.antiphon.dialog.user.SkillUsage;
import io.antiphon.dialogmanager.PlatformPhraseMatcher;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.InboxReadAloud;
import io.antiphon.messages.events.InboxItem;
import io.antiphon.messages.events.ReadInbox;
import io.antiphon.messaging.RequestSender;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Reads a user's unread notifications aloud: when the user asks, or before a reply on a channel that cannot push them. */
@Component
class NotificationAnnouncer {

    private static final Logger LOG = LoggerFactory.getLogger(NotificationAnnouncer.class);
    private static final int MAX_ITEMS = 5;
    private static final Duration TIMEOUT_WHEN_ASKED = Duration.ofSeconds(2);

    /** This timeout is short, because the reply is complete without the notifications. */
    private static final Duration TIMEOUT_BEFORE_REPLY = Duration.ofMillis(300);

    private final RequestSender requests;
    private final ConsentRepository consents;

    NotificationAnnouncer(RequestSender requests, ConsentRepository consents) {
        this.requests = requests;
        this.consents = consents;
    }

    Speech readOnRequest(PlatformPhraseMatcher phrases, TurnState state) {
        ReadInbox.Page page = readUnread(null, TIMEOUT_WHEN_ASKED, state);
        return phrases.notifications(page.items().stream().map(InboxItem::text).toList(), page.hasMore());
    }

    /** Puts the unread items that were not pushed on this channel in front of the reply. */
    Reply prependUnread(Reply reply, String channel, TurnState state) {
        if (reply.speech() == null) {
            return reply;
        }
        try {
            List<InboxItem> unread =
                    readUnread(channel, TIMEOUT_BEFORE_REPLY, state).items();
            if (unread.isEmpty()) {
                return reply;
            }
            String text = unread.stream().map(InboxItem::text).collect(Collectors.joining(" "));
            return reply.withSpeech(Speech.plain(text).followedBy(reply.speech()));
        } catch (ServiceException e) {
            LOG.debug("The inbox did not answer in time, so its items wait for another turn.", e);
            return reply;
        }
    }

    /**
     * The items count as read once the turn commits. The position is stored here as well, because the user's next turn may
     * come before events-publisher has received the fact.
     */
    private ReadInbox.Page readUnread(@Nullable String notPushedOn, Duration timeout, TurnState state) {
        SkillUsage usage = state.storedUser().usage();
        Long after = usage == null ? null : usage.inboxPosition();
        ReadInbox.Page page =
                requests.send(new ReadInbox(state.user(), after, false, true, notPushedOn, MAX_ITEMS), timeout);
        if (!page.items().isEmpty()) {
            long position = page.items().getLast().position();
            consents.saveInboxPosition(state.storedUser(), position, state.work());
            state.work().publish(new InboxReadAloud(state.user(), position));
        }
        return page;
    }
}
