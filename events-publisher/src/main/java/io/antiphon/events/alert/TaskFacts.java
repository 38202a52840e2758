package io.antiphon.events.alert;

import io.antiphon.clock.PlatformClock;
import io.antiphon.events.inbox.Mailing;
import io.antiphon.events.inbox.Notice;
import io.antiphon.events.inbox.Notifier;
import io.antiphon.events.skill.EventProperties;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.SaidUnasked;
import io.antiphon.messages.events.InboxItem;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.Requests;
import io.antiphon.messaging.Work;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.springframework.stereotype.Component;

/** The first words of a task that a routine or a link has started reach the user as an alert does. */
@Component
class TaskFacts {
    private final Requests requests;
    private final Notifier notifier;
    private final EventProperties properties;
    private final PlatformClock clock;

    TaskFacts(Requests requests, Notifier notifier, EventProperties properties, PlatformClock clock) {
        this.requests = requests;
        this.notifier = notifier;
        this.properties = properties;
        this.clock = clock;
    }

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
        AlertFacts.find(requests, user.skill(), Set.of(user.userId()))
                .map(found -> found.recipients().get(user.userId()))
                .ifPresent(recipient -> work.inTransaction(() -> notifier.tell(
                        new Mailing(user.skill(), null, work.sentAt()),
                        List.of(AlertFacts.copy(
                                recipient, notice, fact.text().replaceAll("[\\p{Cntrl}\\p{Cs}]", " "))))));
    }
}
