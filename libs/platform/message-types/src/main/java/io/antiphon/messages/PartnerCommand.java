package io.antiphon.messages;

/** A command that changes a partner's data. The commands of one partner run in order. */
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
