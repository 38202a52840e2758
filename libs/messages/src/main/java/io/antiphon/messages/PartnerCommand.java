package io.antiphon.messages;

import io.antiphon.messaging.Command;
import io.antiphon.messaging.Subject;

/** A command that changes something of a partner's. Those of one partner run in order. */
public interface PartnerCommand<A> extends Command<A> {

    String partnerId();

    @Override
    default String key() {
        return partnerId();
    }

    @Override
    default Subject subject() {
        return Subject.of(partnerId());
    }
}
