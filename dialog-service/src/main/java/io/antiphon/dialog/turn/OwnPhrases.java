package io.antiphon.dialog.turn;

import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.messages.alerts.Hush;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Speech;
import io.antiphon.dialog.user.UserState;
import io.antiphon.dialogmodel.Dialogs;
import io.antiphon.messages.alerts.HushAlerts;
import io.antiphon.messages.alerts.ListAlerts;
import io.antiphon.messages.Refusal;
import io.antiphon.messaging.Requests;
import io.antiphon.messaging.Work;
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
    private final Requests requests;

    OwnPhrases(InboxReading inbox, Requests requests) {
        this.inbox = inbox;
        this.requests = requests;
    }

    /** Empty if the turn is the skill's. So is "stop" in a conversation, though it also stops what rings. */
    Optional<Speech> answer(
            String words, Input understood, boolean inConversation, Dialogs dialogs, Exchange exchange, Work work) {
        if (dialogs.phrases().asksForNotifications(words)) {
            return Optional.of(inbox.whenAsked(exchange, dialogs, work));
        }
        if (dialogs.phrases().asksToSnooze(words) && hushes(exchange, Hush.USUAL_SNOOZE)) {
            return Optional.of(dialogs.phrases().hushed(true));
        }
        boolean stopped = understood instanceof Intent intent && intent.is(Intent.STOP) && hushes(exchange, null);
        return stopped && !inConversation ? Optional.of(dialogs.phrases().hushed(false)) : Optional.empty();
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
            ListAlerts.Alerts hushed = requests.ask(new HushAlerts(user.user(), new Hush(null, snooze)), patience);
            return !hushed.timers().isEmpty() || !hushed.reminders().isEmpty();
        } catch (Refusal refusal) {
            LOG.debug("alerts-service did not answer in time, so the turn goes to the skill.", refusal);
            return false;
        }
    }
}
