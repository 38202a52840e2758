package io.antiphon.events.proactive;

import io.antiphon.clock.PlatformClock;
import io.antiphon.events.inbox.NotificationBatchMetadata;
import io.antiphon.events.inbox.UserNotifier;
import io.antiphon.events.proactive.MulticastRepository.ClaimedMulticast;
import io.antiphon.events.skill.EventLimitProperties;
import io.antiphon.messages.Done;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.ListRecipients;
import io.antiphon.messages.dialog.NotificationRecipient;
import io.antiphon.messaging.BackgroundWorker;
import io.antiphon.messaging.RequestSender;
import io.antiphon.messaging.TransactionRunner;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/**
 * Sends each multicast to its recipients, one page at a time, alternating between multicasts. The inbox items of a
 * page commit together with the multicast's progress, so a crash neither skips nor repeats a recipient.
 */
@Component
class MulticastWorker extends BackgroundWorker {

    /** Limits the inbox items and webhook deliveries that one transaction writes. */
    private static final int ROWS_PER_PAGE = 1_000;

    private static final Duration REQUEST_TIMEOUT = Duration.ofSeconds(5);

    private final MulticastRepository multicasts;
    private final RequestSender requests;
    private final TransactionRunner transactions;
    private final UserNotifier notifier;
    private final EventLimitProperties properties;
    private final PlatformClock clock;
    private final Clock realClock;

    MulticastWorker(
            MulticastRepository multicasts,
            RequestSender requests,
            TransactionRunner transactions,
            UserNotifier notifier,
            EventLimitProperties properties,
            PlatformClock clock,
            Clock realClock) {
        super("multicasts");
        this.multicasts = multicasts;
        this.requests = requests;
        this.transactions = transactions;
        this.notifier = notifier;
        this.properties = properties;
        this.clock = clock;
        this.realClock = realClock;
    }

    /** Queues a multicast in the caller's transaction. */
    void enqueue(ProactiveEvent event) {
        multicasts.insert(event);
        wake();
    }

    @Override
    protected boolean step() {
        Optional<ClaimedMulticast> claimed = multicasts.claimNext();
        claimed.ifPresent(this::deliverPage);
        return claimed.isPresent();
    }

    private void deliverPage(ClaimedMulticast multicast) {
        ProactiveEvent event = multicast.event();
        int pageSize = Math.max(1, ROWS_PER_PAGE / notifier.rowsPerItem(event.skill()));
        NotificationBatchMetadata batch = event.batch(properties.perDay(), realClock.instant());
        var request = new ListRecipients(
                event.skill(), event.development(), multicast.lastUserId(), pageSize, event.acceptedAt());
        List<NotificationRecipient> page;
        try {
            page = requests.send(request, REQUEST_TIMEOUT).recipients();
        } catch (ServiceException error) {
            if (error.status() >= 500) {
                throw error;
            }
            // The skill has been removed.
            multicasts.delete(multicast);
            return;
        }
        var renderer = new ProactiveEventRenderer(event, clock.now(), properties.maxSentence());
        List<UserNotifier.UserNotification> notifications = page.stream()
                .map(recipient -> renderer.renderFor(recipient, event.development()))
                .toList();
        String lastUserId =
                page.isEmpty() ? multicast.lastUserId() : page.getLast().userId();
        transactions.run(() -> {
            int reached = notifier.notifyUsers(batch, notifications);
            multicasts.advance(multicast, lastUserId, reached, page.size() < pageSize);
            return Done.DONE;
        });
    }
}
