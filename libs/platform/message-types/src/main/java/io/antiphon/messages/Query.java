package io.antiphon.messages;

/**
 * A request that stores nothing. It has no lane, so it never waits for other requests.
 *
 * @param <A> the type of the response
 */
public non-sealed interface Query<A> extends ServiceRequest<A> {}
