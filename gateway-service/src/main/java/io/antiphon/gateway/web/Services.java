package io.antiphon.gateway.web;

import io.antiphon.conversation.Speech;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.ListIdentities;
import io.antiphon.messages.dialog.TakeTurn;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.Command;
import io.antiphon.messages.Query;
import io.antiphon.messaging.Requests;
import java.time.Duration;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

/** Asks the other services on a caller's behalf. */
@Component
public class Services {

    private final Requests requests;
    private final Duration deadline;
    private final TurnTimes times;

    Services(Requests requests, Limits limits, TurnTimes times) {
        this.times = times;
        this.requests = requests;
        this.deadline = limits.deadline();
    }

    public <A> A ask(Query<A> query) {
        return requests.ask(query, deadline);
    }

    public <A> A run(Command<A> command, IdempotencyKey key) {
        return run(command, key, deadline);
    }

    public <A> A run(Command<A> command, IdempotencyKey key, Duration deadline) {
        return requests.ask(command, key.id(), deadline);
    }

    /** Refuses an unknown skill, and an identity that is linked to a user. Only dialog-service knows of either. */
    public UserRef known(UserRef user) {
        ask(new ListIdentities(user));
        return user;
    }

    /** The listener hears each progressive response while the turn runs. */
    public TurnResult take(TakeTurn turn, IdempotencyKey key, Duration deadline, Consumer<Speech> meanwhile) {
        return times.measure(
                turn.turn().channel(), () -> requests.ask(turn, key.id(), deadline, Speech.class, meanwhile));
    }

    public TurnResult take(TakeTurn turn, IdempotencyKey key) {
        return take(turn, key, deadline, unheard -> {});
    }
}
