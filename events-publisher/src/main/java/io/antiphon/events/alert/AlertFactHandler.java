package io.antiphon.events.alert;

import static java.util.Objects.requireNonNull;

import io.antiphon.alertsapi.AlertTextRenderer;
import io.antiphon.clock.PlatformClock;
import io.antiphon.events.inbox.NotificationBatchMetadata;
import io.antiphon.events.inbox.NotificationMetadata;
import io.antiphon.events.inbox.UserNotifier;
import io.antiphon.events.skill.EventLimitProperties;
import io.antiphon.events.skill.SkillBackendCallChecker;
import io.antiphon.events.skill.SkillEventQueue;
import io.antiphon.messages.DataSubject;
import io.antiphon.messages.Done;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.alerts.AlertsRang;
import io.antiphon.messages.alerts.ReminderEvent;
import io.antiphon.messages.alerts.RemindersChanged;
import io.antiphon.messages.dialog.BackgroundTaskReplied;
import io.antiphon.messages.dialog.FindRecipients;
import io.antiphon.messages.dialog.NotificationRecipient;
import io.antiphon.messages.dialog.SkillEvent;
import io.antiphon.messages.events.InboxItem;
import io.antiphon.messages.gateway.PushToChannel;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.PostgresTextCodec;
import io.antiphon.messaging.RequestSender;
import io.antiphon.messaging.UnitOfWork;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Notifies users when their alerts ring, and sends reminder events to the skills that subscribe to them. */
@Component
class AlertFactHandler {

    private final RequestSender requests;
    private final UserNotifier notifier;
    private final SkillEventQueue skillEvents;
    private final ErasureLog erasures;
    private final EventLimitProperties properties;
    private final PlatformClock clock;

    AlertFactHandler(
            RequestSender requests,
            UserNotifier notifier,
            SkillEventQueue skillEvents,
            ErasureLog erasures,
            EventLimitProperties properties,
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
        FindRecipients.Found found = findRecipients(
                skill, fact.rings().stream().map(AlertsRang.Ring::userId).collect(Collectors.toSet()));
        if (found == null) {
            return;
        }
        List<AlertsRang.Ring> rings = fact.rings().stream()
                .filter(ring -> found.recipients().containsKey(ring.userId()))
                .toList();
        List<UserNotifier.UserNotification> notifications =
                rings.stream().map(ring -> toNotification(ring, found)).toList();
        work.inTransaction(() -> {
            notifier.notifyUsers(new NotificationBatchMetadata(skill, null, work.sentAt()), notifications);
            // notifyUsers has taken a lock that blocks erasures, so this result holds until the commit.
            Predicate<DataSubject> erased = erasures.erasedWithin(skill.subject(), work.sentAt());
            for (AlertsRang.Ring ring : rings) {
                UserRef user = skill.user(
                        requireNonNull(found.recipients().get(ring.userId())).userId());
                if (!ring.events().isEmpty() && !erased.test(user.subject())) {
                    sendEventsToSkill(user, ring.events(), found.subscriptions(), work);
                }
            }
            return Done.DONE;
        });
    }

    @Handles
    void onRemindersChanged(RemindersChanged fact, UnitOfWork work) {
        SkillRef skill = fact.user().skill();
        FindRecipients.Found found = findRecipients(skill, Set.of(fact.user().userId()));
        if (found == null || found.subscriptions().isEmpty()) {
            return;
        }
        NotificationRecipient recipient = found.recipients().get(fact.user().userId());
        if (recipient != null) {
            work.inTransaction(() -> {
                sendEventsToSkill(skill.user(recipient.userId()), fact.events(), found.subscriptions(), work);
                return Done.DONE;
            });
        }
    }

    /** When a routine or a quick link starts a task, the task's first reply reaches the user like a reminder. */
    @Handles
    void onBackgroundTaskSpoke(BackgroundTaskReplied fact, UnitOfWork work) {
        UserRef user = fact.user();
        Instant now = clock.now();
        FindRecipients.Found found = findRecipients(user.skill(), Set.of(user.userId()));
        NotificationRecipient recipient =
                found == null ? null : found.recipients().get(user.userId());
        if (recipient == null) {
            return;
        }
        var metadata = new NotificationMetadata(
                InboxItem.Type.REMINDER,
                fact.connectionId(),
                "task " + fact.connectionId(),
                now,
                now,
                now.plus(properties.alertRetention()));
        work.inTransaction(() -> notifier.notifyUsers(
                new NotificationBatchMetadata(user.skill(), null, work.sentAt()),
                List.of(toNotification(recipient, metadata, PostgresTextCodec.text(fact.text())))));
    }

    /** Returns null if the skill has been removed. */
    private FindRecipients.@Nullable Found findRecipients(SkillRef skill, Set<String> userIds) {
        try {
            return requests.send(new FindRecipients(skill, userIds), SkillBackendCallChecker.REQUEST_TIMEOUT);
        } catch (ServiceException error) {
            if (error.status() == 404) {
                return null;
            }
            throw error;
        }
    }

    private UserNotifier.UserNotification toNotification(AlertsRang.Ring ring, FindRecipients.Found found) {
        NotificationRecipient user = requireNonNull(found.recipients().get(ring.userId()));
        var metadata = new NotificationMetadata(
                InboxItem.Type.valueOf(ring.kind().name()),
                ring.alertId(),
                "alert " + ring.alertId() + " " + ring.number(),
                ring.due(),
                ring.due(),
                clock.now().plus(properties.alertRetention()));
        return toNotification(
                user,
                metadata,
                AlertTextRenderer.render(
                        ring.words(), user.locale(), found.names().in(user.locale())));
    }

    /** The Alexa channel is left out, because it accepts only proactive events. */
    private static UserNotifier.UserNotification toNotification(
            NotificationRecipient user, NotificationMetadata metadata, String text) {
        return new UserNotifier.UserNotification(
                user.userId(),
                metadata,
                new PushToChannel.Content(text, user.locale(), null, false),
                user.channels().stream()
                        .filter(channel -> !channel.equals(PushToChannel.ALEXA))
                        .toList());
    }

    private void sendEventsToSkill(
            UserRef user, List<ReminderEvent> events, Set<String> subscriptions, UnitOfWork work) {
        for (ReminderEvent event : events) {
            if (subscriptions.contains(event.type().subscription())) {
                skillEvents.enqueue(
                        user, new SkillEvent(event.type().requestType(), event.requestFields()), null, work.sentAt());
            }
        }
    }
}
