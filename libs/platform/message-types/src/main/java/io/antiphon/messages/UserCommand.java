package io.antiphon.messages;

/** A command about one user of one skill. Unless it names another lane, it runs in order with that user's turns. */
public interface UserCommand<A> extends Command<A> {

    UserRef user();

    @Override
    default String key() {
        return user().key();
    }

    @Override
    default DataSubject subject() {
        return user().subject();
    }

    /** The lane for what a skill or its partner may ask in the middle of a turn. */
    default String nonTurnLane() {
        return "beside " + key();
    }
}
