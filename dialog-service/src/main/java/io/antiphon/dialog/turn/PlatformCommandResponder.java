package io.antiphon.dialog.turn;

import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.dialog.state.TurnState;
import io.antiphon.dialog.user.Conversation;
import io.antiphon.dialogmanager.PlatformPhraseMatcher;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.messages.alerts.ListAlerts;
import io.antiphon.messages.alerts.StopOrSnooze;
import io.antiphon.messages.alerts.StopOrSnoozeAlerts;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messaging.RequestSender;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Answers what users say to the platform and not to the skill: "read my notifications", "snooze", and "stop" to an alert. */
@Component
class PlatformCommandResponder {

    private static final Logger LOG = LoggerFactory.getLogger(PlatformCommandResponder.class);
    private static final Duration ALERTS_TIMEOUT = Duration.ofSeconds(3);

    private final NotificationAnnouncer inbox;
    private final RequestSender requests;

    PlatformCommandResponder(NotificationAnnouncer inbox, RequestSender requests) {
        this.inbox = inbox;
        this.requests = requests;
    }

    /** Returns nothing if the turn is for the skill. An open conversation stays as it is. */
    Optional<TurnResult> answer(InterpretedTurn interpreted, TurnState state) {
        Locale locale = interpreted.turn().locale();
        return run(interpreted, state)
                .map(speech -> interpreted
                        .conversation()
                        .map(open -> TurnResult.of(Reply.ask(speech), locale, open.id(), false))
                        .orElseGet(() -> TurnResult.of(Reply.say(speech), locale, Conversation.newId(), true)));
    }

    private Optional<Speech> run(InterpretedTurn interpreted, TurnState state) {
        PlatformPhraseMatcher phrases =
                state.skill().dialogs(interpreted.turn().locale()).platformPhrases();
        if (phrases.asksForNotifications(interpreted.words())) {
            return Optional.of(inbox.readOnRequest(phrases, state));
        }
        if (phrases.asksToSnooze(interpreted.words()) && silenceAlerts(StopOrSnooze.DEFAULT_SNOOZE, state)) {
            return Optional.of(phrases.alertSilenced(true));
        }
        boolean stopped = interpreted.turn().input() instanceof Intent intent
                && intent.is(Intent.STOP)
                && silenceAlerts(null, state);
        // During a conversation, "stop" silences the alert and also goes to the skill.
        return stopped && interpreted.conversation().isEmpty()
                ? Optional.of(phrases.alertSilenced(false))
                : Optional.empty();
    }

    /** Snoozes the alerts that are ringing, or stops them if the duration is null. Returns false if none was ringing. */
    private boolean silenceAlerts(@Nullable Duration snooze, TurnState state) {
        if (!mayHaveAlerts(state)) {
            return false;
        }
        // Half of the time is left for the skill.
        Duration timeout =
                Collections.min(List.of(ALERTS_TIMEOUT, state.timeLeft().dividedBy(2)));
        try {
            ListAlerts.Alerts silenced =
                    requests.send(new StopOrSnoozeAlerts(state.user(), new StopOrSnooze(null, snooze)), timeout);
            return !silenced.timers().isEmpty() || !silenced.reminders().isEmpty();
        } catch (ServiceException e) {
            LOG.debug("alerts-service did not answer in time, so the turn goes to the skill.", e);
            return false;
        }
    }

    private static boolean mayHaveAlerts(TurnState state) {
        return Stream.of(AlertKind.values())
                .map(AlertKind::scope)
                .anyMatch(scope -> state.storedUser().permissions().contains(scope)
                        || state.skill().manifest().permissions().contains(scope));
    }
}
