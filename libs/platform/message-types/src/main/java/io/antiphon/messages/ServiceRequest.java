package io.antiphon.messages;

/**
 * A message that someone waits for an answer to.
 *
 * @param <A> the answer
 */
public sealed interface ServiceRequest<A> permits Command, Query {

    /** The user, household or skill that it is about. All requests of one key reach the same instance. */
    String key();
}
