package io.antiphon.dialog.turn;

import io.antiphon.clock.PlatformClock;
import io.antiphon.conversation.Input;
import io.antiphon.dialog.connection.ConversationCloser;
import io.antiphon.dialog.state.TurnState;
import io.antiphon.dialog.state.TurnStateStore;
import io.antiphon.dialog.user.UserStateRepository;
import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.RequestSender;
import io.antiphon.messaging.UnitOfWork;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Ends the conversations of users who did not come back, and tells their skills. */
@Component
class IdleConversationJob {

    private static final int BATCH_SIZE = 500;
    private static final Duration TIMEOUT = Duration.ofSeconds(20);

    private final UserStateRepository users;
    private final TurnStateStore states;
    private final ConversationCloser closer;
    private final RequestSender requests;
    private final PlatformClock clock;

    IdleConversationJob(
            UserStateRepository users,
            TurnStateStore states,
            ConversationCloser closer,
            RequestSender requests,
            PlatformClock clock) {
        this.users = users;
        this.states = states;
        this.closer = closer;
        this.requests = requests;
        this.clock = clock;
    }

    /** This goes through Kafka so that it runs in order with the user's turns, and never at the same time as a turn. */
    @Message(owner = "dialog", name = "EndIdleConversation")
    record EndIdleConversation(UserRef user) implements UserCommand<Done> {}

    @Scheduled(initialDelay = 1, fixedDelay = 1, timeUnit = TimeUnit.SECONDS)
    void findExpired() {
        Instant now = clock.now();
        users.claimExpired(now, now.plus(TIMEOUT.multipliedBy(2)), BATCH_SIZE)
                .forEach(user -> requests.sendWithoutReply(new EndIdleConversation(user), TIMEOUT));
    }

    @Handles
    Done end(EndIdleConversation request, UnitOfWork work) {
        TurnState state = states.load(request.user(), work);
        // The user may have come back since the conversation was found.
        if (state.conversation().isPresent() && state.unexpiredConversation().isEmpty()) {
            closer.close(Input.SessionEnded.Reason.IDLE, state);
            states.save(state);
        }
        return Done.DONE;
    }
}
