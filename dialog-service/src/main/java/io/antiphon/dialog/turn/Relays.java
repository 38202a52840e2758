package io.antiphon.dialog.turn;

import io.antiphon.clock.PlatformClock;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Turn;
import io.antiphon.messaging.RequestSender;
import io.antiphon.messaging.UnitOfWork;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Starts a {@link Relay} for each request that may involve a connection. */
@Component
record Relays(
        StoredConversations conversations,
        Providers providers,
        RequestSender requests,
        ConversationProperties properties,
        PlatformClock clock) {
    Relay begin(Exchange exchange, Turn turn, @Nullable String thread, UnitOfWork work) {
        return new Relay(this, exchange, turn, thread, work);
    }

    /** Ends the user's conversation with any connection in it. Nobody hears what is said. */
    void end(Exchange exchange, Input.SessionEnded.Reason reason, UnitOfWork work) {
        exchange.conversation().ifPresent(conversation -> {
            new Handovers(this, exchange, work).abandon(conversation);
            exchange.conversation().ifPresent(left -> exchange.end(left, reason));
            exchange.keep(null);
        });
    }
}
