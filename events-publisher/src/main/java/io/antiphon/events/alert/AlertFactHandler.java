package io.antiphon.events.alert;

import static java.util.Objects.requireNonNull;

import io.antiphon.alertsapi.AlertTextRenderer;
import io.antiphon.clock.PlatformClock;
import io.antiphon.events.inbox.NotificationBatch;
import io.antiphon.events.inbox.NotificationMetadata;
import io.antiphon.events.inbox.UserNotifier;
import io.antiphon.events.skill.EventProperties;
import io.antiphon.events.skill.SkillBackendAccess;
import io.antiphon.events.skill.SkillEventQueue;
import io.antiphon.messages.DataSubject;
import io.antiphon.messages.Done;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.alerts.AlertsRang;
import io.antiphon.messages.alerts.ReminderEvent;
import io.antiphon.messages.alerts.RemindersChanged;
import io.antiphon.messages.dialog.BackgroundTaskSpoke;
import io.antiphon.messages.dialog.FindRecipients;
import io.antiphon.messages.dialog.NotificationRecipient;
import io.antiphon.messages.dialog.SkillEvent;
import io.antiphon.messages.events.InboxItem;
import io.antiphon.messages.gateway.PushToChannel;
import io.antiphon.messaging.ColumnValues;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.RequestSender;
import io.antiphon.messaging.UnitOfWork;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

@Component
class AlertFactHandler {
    private final RequestSender requests;
    private final UserNotifier notifier;
    private final SkillEventQueue skillEvents;
    private final ErasureLog erasures;
    private final EventProperties properties;
    private final PlatformClock clock;

    AlertFactHandler(
            RequestSender requests,
            UserNotifier notifier,
            SkillEventQueue skillEvents,
            ErasureLog erasures,
            EventProperties properties,
            PlatformClock clock) {
        this.requests = requests;
        this.notifier = notifier;
        this.skillEvents = skillEvents;
        this.erasures = erasures;
        this.properties = properties;
        this.clock = clock;
    }

    @Handles
    void onAlertsRang(AlertsRang fact, UnitOfWork work) {
        SkillRef skill = fact.skill();
        findRecipients(skill, fact.rings().stream().map(AlertsRang.Ring::userId).collect(Collectors.toSet()))
                .ifPresent(found -> {
                    List<AlertsRang.Ring> rings = fact.rings().stream()
                            .filter(ring -> found.recipients().containsKey(ring.userId()))
                            .toList();
                    List<UserNotifier.UserNotification> copies = rings.stream()
                            .map(ring -> toUserNotification(ring, found))
                            .toList();
                    work.inTransaction(() -> {
                        notifier.notifyUsers(new NotificationBatch(skill, null, work.sentAt()), copies);
                        // Telling has held erasures off.
                        Predicate<DataSubject> erased = erasures.erasedWithin(skill.subject(), work.sentAt());
                        rings.stream()
                                .filter(ring -> !ring.events().isEmpty())
                                .forEach(ring -> sendEventsToSkill(
                                        skill.user(ring.userId()), ring.events(), found, erased, work));
                        return Done.DONE;
                    });
                });
    }

    @Handles
    void onRemindersChanged(RemindersChanged fact, UnitOfWork work) {
        findRecipients(fact.user().skill(), Set.of(fact.user().userId()))
                .filter(found -> !found.subscriptions().isEmpty())
                .ifPresent(found -> work.inTransaction(() -> {
                    sendEventsToSkill(fact.user(), fact.events(), found, subject -> false, work);
                    return Done.DONE;
                }));
    }

    /** The first words of a task that a routine or a link has started reach the user as an alert does. */
    @Handles
    void onTaskSpoke(BackgroundTaskSpoke fact, UnitOfWork work) {
        UserRef user = fact.user();
        Instant now = clock.now();
        var notificationMetadata = new NotificationMetadata(
                InboxItem.Type.REMINDER,
                fact.connectionId(),
                "task " + fact.connectionId(),
                now,
                now,
                now.plus(properties.alertRetention()));
        findRecipients(user.skill(), Set.of(user.userId()))
                .map(found -> found.recipients().get(user.userId()))
                .ifPresent(recipient -> work.inTransaction(() -> notifier.notifyUsers(
                        new NotificationBatch(user.skill(), null, work.sentAt()),
                        List.of(toUserNotification(recipient, notificationMetadata, ColumnValues.text(fact.text()))))));
    }

    /** Empty if the skill has been removed. */
    private Optional<FindRecipients.Found> findRecipients(SkillRef skill, Set<String> userIds) {
        try {
            return Optional.of(requests.send(new FindRecipients(skill, userIds), SkillBackendAccess.REQUEST_TIMEOUT));
        } catch (ServiceException serviceException) {
            if (serviceException.status() == 404) {
                return Optional.empty();
            }
            throw serviceException;
        }
    }

    private UserNotifier.UserNotification toUserNotification(AlertsRang.Ring ring, FindRecipients.Found found) {
        NotificationRecipient user = requireNonNull(found.recipients().get(ring.userId()));
        var notificationMetadata = new NotificationMetadata(
                InboxItem.Type.valueOf(ring.kind().name()),
                ring.alertId(),
                "alert " + ring.alertId() + " " + ring.number(),
                ring.due(),
                ring.due(),
                clock.now().plus(properties.alertRetention()));
        return toUserNotification(
                user,
                notificationMetadata,
                AlertTextRenderer.render(
                        ring.words(), user.locale(), found.names().in(user.locale())));
    }

    private static UserNotifier.UserNotification toUserNotification(
            NotificationRecipient user, NotificationMetadata notificationMetadata, String text) {
        return new UserNotifier.UserNotification(
                user.userId(),
                notificationMetadata,
                new PushToChannel.Content(text, user.locale(), null, false),
                user.channels().stream()
                        .filter(channel -> !channel.equals(PushToChannel.ALEXA))
                        .toList());
    }

    private void sendEventsToSkill(
            UserRef given,
            List<ReminderEvent> events,
            FindRecipients.Found found,
            Predicate<DataSubject> erased,
            UnitOfWork work) {
        Optional.ofNullable(found.recipients().get(given.userId()))
                .map(recipient -> given.skill().user(recipient.userId()))
                .ifPresent(user -> events.stream()
                        .filter(event ->
                                found.subscriptions().contains(event.type().subscription())
                                        && !erased.test(user.subject()))
                        .forEach(event -> skillEvents.enqueue(
                                user,
                                new SkillEvent(event.type().requestType(), event.requestFields()),
                                null,
                                work.sentAt())));
    }
}
