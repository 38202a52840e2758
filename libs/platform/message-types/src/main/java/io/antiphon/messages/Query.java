package io.antiphon.messages;

/** A request that stores nothing, and so waits for no other. */
public non-sealed interface Query<A> extends ServiceRequest<A> {}
