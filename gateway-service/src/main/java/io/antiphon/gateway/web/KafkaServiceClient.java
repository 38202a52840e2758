package io.antiphon.gateway.web;

import io.antiphon.messages.Command;
import io.antiphon.messages.Query;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.ListIdentities;
import io.antiphon.messaging.RequestSender;
import java.time.Duration;
import org.springframework.stereotype.Component;

/** Sends queries and commands to the other services through Kafka, and waits for their responses. */
@Component
public class KafkaServiceClient {

    private final RequestSender requests;
    private final Duration deadline;

    KafkaServiceClient(RequestSender requests, RequestLimitProperties limits) {

        this.requests = requests;
        this.deadline = limits.deadline();
    }

    public <A> A query(Query<A> query) {
        return requests.send(query, deadline);
    }

    public <A> A execute(Command<A> command, IdempotencyKey key) {
        return execute(command, key, deadline);
    }

    public <A> A execute(Command<A> command, IdempotencyKey key, Duration deadline) {
        return requests.send(command, key.id(), deadline);
    }

    /** Rejects an unknown skill, and an identity that is linked to a user. Only dialog-service can check either. */
    public UserRef requireKnownUser(UserRef user) {
        query(new ListIdentities(user));
        return user;
    }
}
