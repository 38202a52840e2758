package io.antiphon.events.proactive;

import io.antiphon.clock.PlatformClock;
import io.antiphon.events.inbox.NotificationBatch;
import io.antiphon.events.inbox.UserNotifier;
import io.antiphon.events.skill.EventProperties;
import io.antiphon.events.skill.SkillBackendAccess;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.DescribeEventPublisher;
import io.antiphon.messages.dialog.NotificationRecipient;
import io.antiphon.messages.events.PublishProactiveEvent;
import io.antiphon.messages.gateway.PushToChannel;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.RequestSender;
import io.antiphon.messaging.UnitOfWork;
import java.sql.Timestamp;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

@Component
class ProactiveEventRequestHandler {

    /** How long after an event's expiry a repeat of it is still known as one. */
    private static final Duration DUPLICATE_WINDOW = Duration.ofDays(1);

    private final JdbcClient jdbc;
    private final RequestSender requests;
    private final SkillBackendAccess backends;
    private final UserNotifier notifier;
    private final MulticastWorker multicasts;
    private final ErasureLog erasures;
    private final EventProperties properties;
    private final PlatformClock clock;
    private final Clock realClock;

    ProactiveEventRequestHandler(
            JdbcClient jdbc,
            RequestSender requests,
            SkillBackendAccess backends,
            UserNotifier notifier,
            MulticastWorker multicasts,
            ErasureLog erasures,
            EventProperties properties,
            PlatformClock clock,
            Clock real) {
        this.jdbc = jdbc;
        this.requests = requests;
        this.backends = backends;
        this.notifier = notifier;
        this.multicasts = multicasts;
        this.erasures = erasures;
        this.properties = properties;
        this.clock = clock;
        this.realClock = real;
    }

    @Handles
    PublishProactiveEvent.Accepted publish(PublishProactiveEvent request, UnitOfWork work) {
        Instant acceptedAt = realClock.instant();
        backends.checkRateLimit(request.grant());
        var body = new ProactiveEventBody(request.body());
        checkSize(request.body());
        Optional<String> user = body.unicastUserId();
        DescribeEventPublisher.Publisher publisher = requests.send(
                new DescribeEventPublisher(request.grant(), body.name()), SkillBackendAccess.REQUEST_TIMEOUT);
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
        NotificationBatch notificationBatch = event.batch(properties.perDay(), acceptedAt);
        var proactiveEventRenderer = new ProactiveEventRenderer(event, clock.now(), properties.maxSentence());
        proactiveEventRenderer.validate();

        if (user.isEmpty()) {
            return work.inTransaction(() -> publishMulticast(event, notificationBatch, publisher.channels()));
        }
        Optional<NotificationRecipient> recipient = backends.findRecipient(request.grant(), user.get());
        Optional<UserNotifier.UserNotification> copy = recipient
                .filter(found -> found.tester() || !event.development())
                .map(found -> proactiveEventRenderer.renderFor(found, true))
                .filter(found ->
                        found.content().text() != null || !found.channels().isEmpty());
        return copy.map(found -> work.inTransaction(() -> publishUnicast(event, notificationBatch, found)))
                .orElseGet(() -> new PublishProactiveEvent.Accepted(
                        recipient.isEmpty()
                                ? "unknown-user"
                                : event.development() && !recipient.get().tester() ? "not-a-tester" : "no-consent"));
    }

    private PublishProactiveEvent.Accepted publishUnicast(
            ProactiveEvent event, NotificationBatch notificationBatch, UserNotifier.UserNotification userNotification) {
        boolean told = notifier.notifyUsers(notificationBatch, List.of(userNotification)) > 0;
        if (erasures.erasedSince(event.skill().user(userNotification.userId()).subject(), event.acceptedAt())) {
            return new PublishProactiveEvent.Accepted("unknown-user");
        }
        recordPublication(event, userNotification.userId());
        if (!told && userNotification.content().text() != null) {
            throw notifier.hasReceived(event.skill().user(userNotification.userId()), userNotification.metadata())
                    ? duplicateReferenceId()
                    : new ServiceException(
                            432,
                            "DAILY_CAP",
                            "The user has had the %d notifications that a skill may send in a day (antiphon.events.per-day)."
                                    .formatted(properties.perDay()));
        }
        return new PublishProactiveEvent.Accepted(null);
    }

    private PublishProactiveEvent.Accepted publishMulticast(
            ProactiveEvent event, NotificationBatch notificationBatch, List<String> channels) {
        if (erasures.erasedSince(event.skill().subject(), event.acceptedAt())) {
            throw SkillRef.revokedTokenError();
        }
        recordPublication(event, "");
        multicasts.start(event);
        if (!event.development() && event.requestForAmazon() != null && channels.contains(PushToChannel.ALEXA)) {
            notifier.broadcast(
                    notificationBatch,
                    event.metadata(clock.now()),
                    PushToChannel.ALEXA,
                    new PushToChannel.Content(null, Locale.US, event.requestForAmazon(), false));
        }
        return new PublishProactiveEvent.Accepted(null);
    }

    private void recordPublication(ProactiveEvent event, String userId) {
        int changed = jdbc.sql("""
                        insert into published_events as p values (?, ?, ?, ?, ?, ?, ?)
                        on conflict (skill, user_id, reference_id, development) do update
                        set version = excluded.version, created_at = excluded.created_at, expires_at = excluded.expires_at
                        where p.version < excluded.version""")
                .params(
                        event.skill().path(),
                        userId,
                        event.body().referenceId(),
                        event.development(),
                        Timestamp.from(event.body().timestamp()),
                        Timestamp.from(event.acceptedAt()),
                        Timestamp.from(event.expiresAt().plus(DUPLICATE_WINDOW)))
                .update();
        if (changed == 0) {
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

    private static ServiceException duplicateReferenceId() {
        return new ServiceException(
                409,
                "REPEATED",
                "referenceId has been used for this audience. To update that event, give a later timestamp.");
    }
}
