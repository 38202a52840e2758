package io.antiphon.events;

import static io.antiphon.testing.TestIds.unique;
import static io.antiphon.testing.service.ServiceHarness.await;

import io.antiphon.messages.Done;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.DeliverSkillEvent;
import io.antiphon.messages.dialog.DescribeProactiveEventSender;
import io.antiphon.messages.dialog.FindRecipient;
import io.antiphon.messages.dialog.ListRecipients;
import io.antiphon.messages.dialog.NotificationRecipient;
import io.antiphon.messages.dialog.SkillDisplayNames;
import io.antiphon.messages.events.DeliveryDetails;
import io.antiphon.messages.events.InboxItem;
import io.antiphon.messages.events.ListDeliveries;
import io.antiphon.messages.events.ListMulticasts;
import io.antiphon.messages.events.PublishProactiveEvent;
import io.antiphon.messages.events.ReadInbox;
import io.antiphon.messages.events.SendSkillMessage;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.service.ServiceHarness;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.boot.WebApplicationType;
import tools.jackson.databind.node.ObjectNode;

/** A skill of a new partner. This class plays dialog-service for it, and makes the calls of the skill's backend. */
final class EventsTestSkill {

    static final int DAILY_CAP = 12;

    static final ServiceHarness SERVICE = ServiceHarness.start(
            "events",
            EventsPublisher.application().web(WebApplicationType.NONE),
            "antiphon.events.per-day=" + DAILY_CAP,
            "antiphon.events.calls-per-second=0");

    private static final Set<String> DECLARED_EVENTS = Set.of(
            "AMAZON.MediaContent.Available",
            "AMAZON.MessageAlert.Activated",
            "AMAZON.Occasion.Updated",
            "AMAZON.OrderStatus.Updated",
            "AMAZON.SocialGameInvite.Available",
            "AMAZON.SportsEvent.Updated",
            "AMAZON.TrashCollectionAlert.Activated",
            "AMAZON.WeatherAlert.Activated",
            "test");
    private static final SkillDisplayNames NAMES =
            new SkillDisplayNames(Map.of(Locale.US, "Postbox", Locale.GERMANY, "Postkasten"));
    private static final Map<SkillRef, EventsTestSkill> SKILLS = new ConcurrentHashMap<>();

    static {
        SERVICE.answer(
                DescribeProactiveEventSender.class,
                request -> new DescribeProactiveEventSender.Publisher(DECLARED_EVENTS, null, NAMES, List.of()));
        SERVICE.answer(
                FindRecipient.class,
                request -> new FindRecipient.Found(SKILLS.get(request.user().skill())
                        .subscribers
                        .get(request.user().userId())));
        SERVICE.answer(
                ListRecipients.class,
                request -> new ListRecipients.Page(
                        SKILLS.get(request.skill()).subscribers.tailMap(request.after(), false).values().stream()
                                .limit(request.limit())
                                .toList()));
        SERVICE.answer(
                DeliverSkillEvent.class,
                request -> SKILLS.get(request.user().skill()).receive(request));
    }

    final SkillRef ref = new SkillRef(unique("partner"), unique("skill"));

    /** The events that have been sent to the skill, including failed attempts. */
    final List<DeliverSkillEvent> received = new CopyOnWriteArrayList<>();

    /** Whether the skill fails when it receives an event. */
    volatile boolean down;

    private final NavigableMap<String, NotificationRecipient> subscribers = new ConcurrentSkipListMap<>();

    EventsTestSkill() {
        SKILLS.put(ref, this);
    }

    /** Adds a user who is a tester and has consented to notifications. */
    UserRef subscriber(String userId) {
        subscribers.put(userId, new NotificationRecipient(userId, true, true, Locale.US, ZoneOffset.UTC, List.of()));
        return ref.user(userId);
    }

    /** Returns a weather alert that lasts an hour, for one user or, with null, for all. */
    static ObjectNode weatherAlert(UserRef user) {
        ObjectNode event = Json.object(
                """
                {'timestamp': '%s', 'referenceId': '%s', 'expiryTime': '%s',
                 'event': {'name': 'AMAZON.WeatherAlert.Activated', 'payload': {'weatherAlert': {'alertType': 'TORNADO', 'source': 'localizedattribute:source'}}},
                 'localizedAttributes': [{'locale': 'en-US', 'source': 'the Met'}, {'locale': 'de-DE', 'source': 'DWD'}],
                 'relevantAudience': {'type': 'Multicast', 'payload': {}}}""".formatted(SERVICE.now(), unique("ref"), SERVICE.now().plus(Duration.ofHours(1))));
        if (user != null) {
            event.set(
                    "relevantAudience", Json.json("{'type': 'Unicast', 'payload': {'user': '" + user.userId() + "'}}"));
        }
        return event;
    }

    PublishProactiveEvent live(ObjectNode event) {
        return new PublishProactiveEvent(grant("alexa::proactive_events"), false, event);
    }

    PublishProactiveEvent forTesters(ObjectNode event) {
        return new PublishProactiveEvent(grant("alexa::proactive_events"), true, event);
    }

    SendSkillMessage message(String userId, String body) {
        return new SendSkillMessage(grant("alexa:skill_messaging"), userId, Json.object(body));
    }

    /** Returns the user's items, the newest first. */
    static List<InboxItem> inbox(UserRef user) {
        return SERVICE.send(new ReadInbox(user, null, true, false, 100)).items();
    }

    /** Waits until all the skill's multicasts are done, and returns the newest. */
    ListMulticasts.Multicast awaitMulticasts() {
        return await().until(
                        () -> SERVICE.send(new ListMulticasts(ref)).multicasts(),
                        all -> all.stream().allMatch(ListMulticasts.Multicast::done))
                .getFirst();
    }

    /** Returns the skill's deliveries, the newest first. */
    List<DeliveryDetails> deliveries() {
        return SERVICE.send(new ListDeliveries(ref.partnerId(), ref.skillId(), null, null, null, 100))
                .deliveries();
    }

    /** Waits until the newest delivery has had this many attempts. */
    DeliveryDetails awaitAttempts(int count) {
        return await().until(
                        this::deliveries,
                        all -> !all.isEmpty() && all.getFirst().tries().size() >= count)
                .getFirst();
    }

    /** Moves the clock to the next attempt of the newest delivery, and waits for that attempt. */
    DeliveryDetails awaitNextAttempt() {
        DeliveryDetails before = deliveries().getFirst();
        SERVICE.advanceClockTo(before.nextTryAt());
        return awaitAttempts(before.tries().size() + 1);
    }

    /** Returns the whole seconds from a delivery's last attempt to its next. Postgres rounds the latter time. */
    static long secondsUntilRetry(DeliveryDetails delivery) {
        return Duration.between(delivery.tries().getLast().time(), delivery.nextTryAt())
                .plusMillis(1)
                .toSeconds();
    }

    private Done receive(DeliverSkillEvent event) {
        received.add(event);
        if (down) {
            throw new ServiceException(502, "SKILL_FAILED", "The skill is down.");
        }
        return Done.DONE;
    }

    private TokenGrant.ForSkill grant(String scope) {
        return new TokenGrant.ForSkill(ref.partnerId(), ref.skillId(), scope, Instant.now());
    }
}
