package io.antiphon.messages;

/** A request with an effect. It runs in order with the others of its lane, and at most once for each id. */
public non-sealed interface Command<A> extends ServiceRequest<A> {

    /** Whom it concerns. An id counts only within its subject, and erasing the subject erases the stored answer. */
    DataSubject subject();

    /**
     * The queue that it waits in. A command that a skill may cause in the middle of its own turn needs another lane
     * than the turn's, or each would wait for the other.
     */
    default String lane() {
        return key();
    }
}
