package io.antiphon.dialog.turn;

import io.antiphon.clock.PlatformClock;
import io.antiphon.conversation.Input;
import io.antiphon.dialog.user.UserStateRepository;
import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.TurnOrigin;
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
class IdleConversations {

    private static final int BATCH = 500;
    private static final Duration TIME_TO_END = Duration.ofSeconds(20);

    private final UserStateRepository states;
    private final Exchanges exchanges;
    private final Relays relays;
    private final RequestSender requests;
    private final PlatformClock clock;

    /** Goes through Kafka so that it runs in the user's lane, and so cannot cross one of their turns. */
    @Message(owner = "dialog", name = "EndIdleConversation")
    record EndIdleConversation(UserRef user) implements UserCommand<Done> {}

    IdleConversations(
            UserStateRepository states,
            Exchanges exchanges,
            RequestSender requests,
            PlatformClock clock,
            Relays relays) {
        this.relays = relays;
        this.states = states;
        this.exchanges = exchanges;
        this.requests = requests;
        this.clock = clock;
    }

    @Scheduled(initialDelay = 1, fixedDelay = 1, timeUnit = TimeUnit.SECONDS)
    void findExpired() {
        Instant now = clock.now();
        states.claimExpired(now, now.plus(TIME_TO_END.multipliedBy(2)), BATCH)
                .forEach(user -> requests.sendWithoutReply(new EndIdleConversation(user), TIME_TO_END));
    }

    @Handles
    Done end(EndIdleConversation request, UnitOfWork work) {
        Exchange exchange = exchanges.begin(request.user(), TurnOrigin.NONE, work);
        exchange.state()
                .conversation()
                .filter(conversation -> conversation.isExpired(clock.now()))
                .ifPresent(conversation -> {
                    relays.end(exchange, Input.SessionEnded.Reason.IDLE, work);
                    exchange.saveData();
                });
        return Done.DONE;
    }
}
