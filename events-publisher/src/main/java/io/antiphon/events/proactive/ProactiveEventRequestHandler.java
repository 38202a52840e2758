package io.antiphon.events.proactive;

import io.antiphon.clock.PlatformClock;
import io.antiphon.events.inbox.NotificationBatchMetadata;
import io.antiphon.events.inbox.UserNotifier;
import io.antiphon.events.skill.EventLimitProperties;
import io.antiphon.events.skill.SkillBackendCallChecker;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.DescribeProactiveEventSender;
import io.antiphon.messages.dialog.NotificationRecipient;
import io.antiphon.messages.events.PublishProactiveEvent;
import io.antiphon.messages.gateway.PushToChannel;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.RequestSender;
import io.antiphon.messaging.UnitOfWork;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Implements the Proactive Events API: validates an event, and sends it to one user or queues it for all users. */
@Component
class ProactiveEventRequestHandler {

    private static final PublishProactiveEvent.Accepted ACCEPTED = new PublishProactiveEvent.Accepted(null);

    private final EventDeduplicationRepository publishedEvents;
    private final RequestSender requests;
    private final SkillBackendCallChecker backends;
    private final UserNotifier notifier;
    private final MulticastWorker multicasts;
    private final ErasureLog erasures;
    private final EventLimitProperties properties;
    private final PlatformClock clock;
    private final Clock realClock;

    ProactiveEventRequestHandler(
            EventDeduplicationRepository publishedEvents,
            RequestSender requests,
            SkillBackendCallChecker backends,
            UserNotifier notifier,
            MulticastWorker multicasts,
            ErasureLog erasures,
            EventLimitProperties properties,
            PlatformClock clock,
            Clock realClock) {
        this.publishedEvents = publishedEvents;
        this.requests = requests;
        this.backends = backends;
        this.notifier = notifier;
        this.multicasts = multicasts;
        this.erasures = erasures;
        this.properties = properties;
        this.clock = clock;
        this.realClock = realClock;
    }

    @Handles
    PublishProactiveEvent.Accepted publish(PublishProactiveEvent request, UnitOfWork work) {
        Instant acceptedAt = realClock.instant();
        backends.checkRateLimit(request.grant());
        var body = new ProactiveEventBody(request.body());
        checkSize(request.body());
        Optional<String> userId = body.unicastUserId();
        DescribeProactiveEventSender.Publisher publisher = requests.send(
                new DescribeProactiveEventSender(request.grant(), body.name()),
                SkillBackendCallChecker.REQUEST_TIMEOUT);
        if (!publisher.declared().contains(body.name())) {
            throw ServiceException.invalid("event.name is not among the manifest's events.publications, which are "
                    + new TreeSet<>(publisher.declared()) + ".");
        }
        var event = new ProactiveEvent(
                request.skill(),
                request.development(),
                request.body(),
                publisher.schema(),
                publisher.names(),
                body.expiry(clock.now(), acceptedAt),
                acceptedAt);
        NotificationBatchMetadata batch = event.batch(properties.perDay(), acceptedAt);
        var renderer = new ProactiveEventRenderer(event, clock.now(), properties.maxSentence());
        renderer.validate();
        if (userId.isEmpty()) {
            return work.inTransaction(() -> publishMulticast(event, batch, publisher.channels()));
        }

        NotificationRecipient recipient =
                backends.findRecipient(request.grant(), userId.get()).orElse(null);
        if (recipient == null) {
            return ignored("unknown-user");
        }
        if (event.development() && !recipient.tester()) {
            return ignored("not-a-tester");
        }
        UserNotifier.UserNotification notification = renderer.renderFor(recipient, true);
        if (notification.content().text() == null && notification.channels().isEmpty()) {
            return ignored("no-consent");
        }
        return work.inTransaction(() -> publishUnicast(event, batch, notification));
    }

    private PublishProactiveEvent.Accepted publishUnicast(
            ProactiveEvent event, NotificationBatchMetadata batch, UserNotifier.UserNotification notification) {
        UserRef user = event.skill().user(notification.userId());
        boolean added = notifier.notifyUsers(batch, List.of(notification)) > 0;
        if (erasures.erasedSince(user.subject(), event.acceptedAt())) {
            return ignored("unknown-user");
        }
        recordPublication(event, user.userId());
        if (added || notification.content().text() == null) {
            return ACCEPTED;
        }
        if (notifier.hasReceived(user, notification.metadata())) {
            throw duplicateReferenceId();
        }
        throw new ServiceException(
                432,
                "DAILY_CAP",
                "The user has already received the %d notifications that a skill may send in a day (antiphon.events.per-day)."
                        .formatted(properties.perDay()));
    }

    private PublishProactiveEvent.Accepted publishMulticast(
            ProactiveEvent event, NotificationBatchMetadata batch, List<String> channels) {
        if (erasures.erasedSince(event.skill().subject(), event.acceptedAt())) {
            throw SkillRef.revokedTokenError();
        }
        recordPublication(event, "");
        multicasts.enqueue(event);
        if (!event.development() && event.requestForAmazon() != null && channels.contains(PushToChannel.ALEXA)) {
            notifier.broadcast(
                    batch,
                    event.metadata(clock.now()),
                    PushToChannel.ALEXA,
                    new PushToChannel.Content(null, Locale.US, event.requestForAmazon(), false));
        }
        return ACCEPTED;
    }

    private void recordPublication(ProactiveEvent event, String userId) {
        if (!publishedEvents.saveIfNewer(event, userId)) {
            throw duplicateReferenceId();
        }
    }

    private void checkSize(ObjectNode body) {
        int size = JsonMapper.shared().writeValueAsBytes(body).length;
        if (size > properties.maxEvent().toBytes()) {
            throw ServiceException.invalid("The event has %d bytes, and the limit is %d (antiphon.events.max-event)."
                    .formatted(size, properties.maxEvent().toBytes()));
        }
    }

    /** The request succeeds, but the event reaches nobody. */
    private static PublishProactiveEvent.Accepted ignored(String reason) {
        return new PublishProactiveEvent.Accepted(reason);
    }

    private static ServiceException duplicateReferenceId() {
        return new ServiceException(
                409,
                "REPEATED",
                "referenceId has already been used for this audience. To update that event, send a later timestamp.");
    }
}
