package io.antiphon.events.proactive;

import io.antiphon.clock.PlatformClock;
import io.antiphon.events.inbox.Mailing;
import io.antiphon.events.inbox.Notifier;
import io.antiphon.events.skill.Backends;
import io.antiphon.events.skill.EventProperties;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.DescribePublisher;
import io.antiphon.messages.dialog.Recipient;
import io.antiphon.messages.events.PublishEvent;
import io.antiphon.messages.gateway.Push;
import io.antiphon.messaging.Erasures;
import io.antiphon.messaging.Handles;
import io.antiphon.messages.Refusal;
import io.antiphon.messaging.Requests;
import io.antiphon.messaging.Work;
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
class EventRequests {

    /** How long after an event's expiry a repeat of it is still known as one. */
    private static final Duration MEMORY = Duration.ofDays(1);

    private final JdbcClient jdbc;
    private final Requests requests;
    private final Backends backends;
    private final Notifier notifier;
    private final Multicasts multicasts;
    private final Erasures erasures;
    private final EventProperties properties;
    private final PlatformClock clock;
    private final Clock real;

    EventRequests(
            JdbcClient jdbc,
            Requests requests,
            Backends backends,
            Notifier notifier,
            Multicasts multicasts,
            Erasures erasures,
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
        this.real = real;
    }

    @Handles
    PublishEvent.Accepted publish(PublishEvent request, Work work) {
        Instant acceptedAt = real.instant();
        backends.count(request.grant());
        var body = new EventBody(request.body());
        checkSize(request.body());
        Optional<String> user = body.user();
        DescribePublisher.Publisher publisher =
                requests.ask(new DescribePublisher(request.grant(), body.name()), Backends.PATIENCE);
        if (!publisher.declared().contains(body.name())) {
            throw Refusal.invalid("event.name is not among the manifest's events.publications, which are "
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
        Mailing mailing = event.mailing(properties.perDay(), acceptedAt);
        var wording = new Wording(event, clock.now(), properties.maxSentence());
        wording.check();

        if (user.isEmpty()) {
            return work.inTransaction(() -> toAll(event, mailing, publisher.channels()));
        }
        Optional<Recipient> recipient = backends.recipient(request.grant(), user.get());
        Optional<Notifier.Copy> copy = recipient
                .filter(found -> found.tester() || !event.development())
                .map(found -> wording.copyFor(found, true))
                .filter(found ->
                        found.content().text() != null || !found.channels().isEmpty());
        return copy.map(found -> work.inTransaction(() -> toOne(event, mailing, found)))
                .orElseGet(() -> new PublishEvent.Accepted(
                        recipient.isEmpty()
                                ? "unknown-user"
                                : event.development() && !recipient.get().tester() ? "not-a-tester" : "no-consent"));
    }

    private PublishEvent.Accepted toOne(ProactiveEvent event, Mailing mailing, Notifier.Copy copy) {
        boolean told = notifier.tell(mailing, List.of(copy)) > 0;
        if (erasures.erasedSince(event.skill().user(copy.userId()).subject(), event.acceptedAt())) {
            return new PublishEvent.Accepted("unknown-user");
        }
        remember(event, copy.userId());
        if (!told && copy.content().text() != null) {
            throw notifier.has(event.skill().user(copy.userId()), copy.notice())
                    ? repeated()
                    : new Refusal(
                            432,
                            "DAILY_CAP",
                            "The user has had the %d notifications that a skill may send in a day (antiphon.events.per-day)."
                                    .formatted(properties.perDay()));
        }
        return new PublishEvent.Accepted(null);
    }

    private PublishEvent.Accepted toAll(ProactiveEvent event, Mailing mailing, List<String> channels) {
        if (erasures.erasedSince(event.skill().subject(), event.acceptedAt())) {
            throw SkillRef.voidToken();
        }
        remember(event, "");
        multicasts.start(event);
        if (!event.development() && event.forAmazon() != null && channels.contains(Push.ALEXA)) {
            notifier.broadcast(
                    mailing,
                    event.notice(clock.now()),
                    Push.ALEXA,
                    new Push.Content(null, Locale.US, event.forAmazon(), false));
        }
        return new PublishEvent.Accepted(null);
    }

    private void remember(ProactiveEvent event, String userId) {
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
                        Timestamp.from(event.expiresAt().plus(MEMORY)))
                .update();
        if (changed == 0) {
            throw repeated();
        }
    }

    private void checkSize(ObjectNode body) {
        int size = JsonMapper.shared().writeValueAsBytes(body).length;
        if (size > properties.maxEvent().toBytes()) {
            throw Refusal.invalid("The event has %d bytes, and the limit is %d (antiphon.events.max-event)."
                    .formatted(size, properties.maxEvent().toBytes()));
        }
    }

    private static Refusal repeated() {
        return new Refusal(
                409,
                "REPEATED",
                "referenceId has been used for this audience. To update that event, give a later timestamp.");
    }
}
