package io.antiphon.dialog.turn;

import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Speech;
import io.antiphon.dialog.user.UserState;
import io.antiphon.dialogmanager.DialogManager;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.messages.alerts.ListAlerts;
import io.antiphon.messages.alerts.StopOrSnooze;
import io.antiphon.messages.alerts.StopOrSnoozeAlerts;
import io.antiphon.messaging.RequestSender;
import io.antiphon.messaging.UnitOfWork;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Answers what users say to the platform and not to the skill: "read my notifications", "snooze", and "stop" to an alert. */
@Component
class OwnPhrases {
    private static final Logger LOG = LoggerFactory.getLogger(OwnPhrases.class);
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private final InboxReading inbox;
    private final RequestSender requests;

    OwnPhrases(InboxReading inbox, RequestSender requests) {
        this.inbox = inbox;
        this.requests = requests;
    }

    /** Empty if the turn is the skill's. So is "stop" in a conversation, though it also stops what rings. */
    Optional<Speech> answer(
            String words,
            Input understood,
            boolean inConversation,
            DialogManager dialogs,
            Exchange exchange,
            UnitOfWork work) {
        if (dialogs.platformPhrases().asksForNotifications(words)) {
            return Optional.of(inbox.whenAsked(exchange, dialogs, work));
        }
        if (dialogs.platformPhrases().asksToSnooze(words) && hushes(exchange, StopOrSnooze.DEFAULT_SNOOZE)) {
            return Optional.of(dialogs.platformPhrases().alertSilenced(true));
        }
        boolean stopped = understood instanceof Intent intent && intent.is(Intent.STOP) && hushes(exchange, null);
        return stopped && !inConversation
                ? Optional.of(dialogs.platformPhrases().alertSilenced(false))
                : Optional.empty();
    }

    /** Whether anything was ringing. */
    private boolean hushes(Exchange exchange, @Nullable Duration snooze) {
        UserState user = exchange.state();
        if (Stream.of(AlertKind.values())
                .map(AlertKind::scope)
                .noneMatch(scope -> user.permissions().contains(scope)
                        || exchange.skill().manifest().permissions().contains(scope))) {
            return false;
        }
        // Half of the time is left for the skill.
        Duration patience =
                Collections.min(List.of(PATIENCE, exchange.timeLeft().dividedBy(2)));
        try {
            ListAlerts.Alerts hushed =
                    requests.send(new StopOrSnoozeAlerts(user.user(), new StopOrSnooze(null, snooze)), patience);
            return !hushed.timers().isEmpty() || !hushed.reminders().isEmpty();
        } catch (ServiceException serviceException) {
            LOG.debug("alerts-service did not answer in time, so the turn goes to the skill.", serviceException);
            return false;
        }
    }
}
