package io.antiphon.messages;

/** A fact about one user of one skill. */
public interface UserFact extends Fact {

    UserRef user();

    @Override
    default String key() {
        return user().key();
    }

    @Override
    default DataSubject subject() {
        return user().subject();
    }
}
