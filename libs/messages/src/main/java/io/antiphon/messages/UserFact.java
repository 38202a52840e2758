package io.antiphon.messages;

import io.antiphon.messaging.Fact;
import io.antiphon.messaging.Subject;

/** A fact about one user of one skill. */
public interface UserFact extends Fact {

    UserRef user();

    @Override
    default String key() {
        return user().key();
    }

    @Override
    default Subject subject() {
        return user().subject();
    }
}
