package io.antiphon.messages;

/** A command about one household. */
public interface HouseholdCommand<A> extends Command<A> {
    HouseholdRef household();

    @Override
    default String key() {
        return household().key();
    }

    @Override
    default DataSubject subject() {
        return household().subject();
    }
}
