package io.antiphon.messages;

/**
 * A request that changes data. Commands in the same lane run in order, and a command takes effect at most once for each
 * idempotency key.
 *
 * @param <A> the type of the response
 */
public non-sealed interface Command<A> extends ServiceRequest<A> {

    /**
     * Returns whose data the command is about. An idempotency key is unique only within its subject, and erasing the
     * subject erases the stored response.
     */
    DataSubject subject();

    /**
     * Returns the name of the queue that the command waits in. A command that a skill may cause during its own turn
     * needs a different lane from the turn. Otherwise the two would wait for each other.
     */
    default String lane() {
        return key();
    }
}
