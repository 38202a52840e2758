package io.antiphon.messages;

/** A command that changes something of a partner's. Those of one partner run in order. */
public interface PartnerCommand<A> extends Command<A> {

    String partnerId();

    @Override
    default String key() {
        return partnerId();
    }

    @Override
    default DataSubject subject() {
        return DataSubject.of(partnerId());
    }
}
