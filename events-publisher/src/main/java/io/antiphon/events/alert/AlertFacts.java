package io.antiphon.events.alert;

import io.antiphon.alerting.AlertTextRenderer;
import static java.util.Objects.requireNonNull;

import io.antiphon.messages.alerts.ReminderEvent;
import io.antiphon.clock.PlatformClock;
import io.antiphon.events.inbox.Mailing;
import io.antiphon.events.inbox.Notice;
import io.antiphon.events.inbox.Notifier;
import io.antiphon.events.skill.Backends;
import io.antiphon.events.skill.EventProperties;
import io.antiphon.events.skill.SkillEvents;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.alerts.AlertsRang;
import io.antiphon.messages.alerts.RemindersChanged;
import io.antiphon.messages.dialog.FindRecipients;
import io.antiphon.messages.dialog.Recipient;
import io.antiphon.messages.dialog.SaidUnasked;
import io.antiphon.messages.dialog.SkillEvent;
import io.antiphon.messages.events.InboxItem;
import io.antiphon.messages.gateway.Push;
import io.antiphon.messaging.Columns;
import io.antiphon.messages.Done;
import io.antiphon.messaging.Erasures;
import io.antiphon.messaging.Handles;
import io.antiphon.messages.Refusal;
import io.antiphon.messaging.Requests;
import io.antiphon.messages.Subject;
import io.antiphon.messaging.Work;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

@Component
class AlertFacts {
    private final Requests requests;
    private final Notifier notifier;
    private final SkillEvents skillEvents;
    private final Erasures erasures;
    private final EventProperties properties;
    private final PlatformClock clock;

    AlertFacts(
            Requests requests,
            Notifier notifier,
            SkillEvents skillEvents,
            Erasures erasures,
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
    void rang(AlertsRang fact, Work work) {
        SkillRef skill = fact.skill();
        find(skill, fact.rings().stream().map(AlertsRang.Ring::userId).collect(Collectors.toSet()))
                .ifPresent(found -> {
                    List<AlertsRang.Ring> rings = fact.rings().stream()
                            .filter(ring -> found.recipients().containsKey(ring.userId()))
                            .toList();
                    List<Notifier.Copy> copies =
                            rings.stream().map(ring -> copy(ring, found)).toList();
                    work.inTransaction(() -> {
                        notifier.tell(new Mailing(skill, null, work.sentAt()), copies);
                        // Telling has held erasures off.
                        Predicate<Subject> erased = erasures.erasedWithin(skill.subject(), work.sentAt());
                        rings.stream()
                                .filter(ring -> !ring.events().isEmpty())
                                .forEach(ring ->
                                        tellSkill(skill.user(ring.userId()), ring.events(), found, erased, work));
                        return Done.DONE;
                    });
                });
    }

    @Handles
    void changed(RemindersChanged fact, Work work) {
        find(fact.user().skill(), Set.of(fact.user().userId()))
                .filter(found -> !found.subscriptions().isEmpty())
                .ifPresent(found -> work.inTransaction(() -> {
                    tellSkill(fact.user(), fact.events(), found, subject -> false, work);
                    return Done.DONE;
                }));
    }

    /** The first words of a task that a routine or a link has started reach the user as an alert does. */
    @Handles
    void said(SaidUnasked fact, Work work) {
        UserRef user = fact.user();
        Instant now = clock.now();
        var notice = new Notice(
                InboxItem.Type.REMINDER,
                fact.connectionId(),
                "task " + fact.connectionId(),
                now,
                now,
                now.plus(properties.alertRetention()));
        find(user.skill(), Set.of(user.userId()))
                .map(found -> found.recipients().get(user.userId()))
                .ifPresent(recipient -> work.inTransaction(() -> notifier.tell(
                        new Mailing(user.skill(), null, work.sentAt()),
                        List.of(copy(recipient, notice, Columns.text(fact.text()))))));
    }

    /** Empty if the skill has been removed. */
    private Optional<FindRecipients.Found> find(SkillRef skill, Set<String> userIds) {
        try {
            return Optional.of(requests.ask(new FindRecipients(skill, userIds), Backends.PATIENCE));
        } catch (Refusal refusal) {
            if (refusal.status() == 404) {
                return Optional.empty();
            }
            throw refusal;
        }
    }

    private Notifier.Copy copy(AlertsRang.Ring ring, FindRecipients.Found found) {
        Recipient user = requireNonNull(found.recipients().get(ring.userId()));
        var notice = new Notice(
                InboxItem.Type.valueOf(ring.kind().name()),
                ring.alertId(),
                "alert " + ring.alertId() + " " + ring.number(),
                ring.due(),
                ring.due(),
                clock.now().plus(properties.alertRetention()));
        return copy(user, notice, AlertTextRenderer.render(ring.words(), user.locale(), found.names().in(user.locale())));
    }

    private static Notifier.Copy copy(Recipient user, Notice notice, String text) {
        return new Notifier.Copy(
                user.userId(),
                notice,
                new Push.Content(text, user.locale(), null, false),
                user.channels().stream()
                        .filter(channel -> !channel.equals(Push.ALEXA))
                        .toList());
    }

    private void tellSkill(
            UserRef given,
            List<ReminderEvent> events,
            FindRecipients.Found found,
            Predicate<Subject> erased,
            Work work) {
        Optional.ofNullable(found.recipients().get(given.userId()))
                .map(recipient -> given.skill().user(recipient.userId()))
                .ifPresent(user -> events.stream()
                        .filter(event ->
                                found.subscriptions().contains(event.type().subscription())
                                        && !erased.test(user.subject()))
                        .forEach(event -> skillEvents.send(
                                user,
                                new SkillEvent(event.type().requestType(), event.fields()),
                                null,
                                work.sentAt())));
    }
}
