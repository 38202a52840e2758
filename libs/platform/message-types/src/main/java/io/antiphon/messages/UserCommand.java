package io.antiphon.messages;

/**
 * A command about one user of one skill. By default it shares a lane with that user's turns, and so runs in order with
 * them.
 */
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

    /**
     * Returns a second lane for this user. Use it for a command that a skill or its partner may send during a turn, so
     * that the command does not wait for the turn.
     */
    default String nonTurnLane() {
        return "beside " + key();
    }
}
