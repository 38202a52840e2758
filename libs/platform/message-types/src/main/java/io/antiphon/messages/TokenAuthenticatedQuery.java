package io.antiphon.messages;

/**
 * A query that a skill sends with a user's token. It reaches the instance that runs that user's turns, but never waits
 * for a turn.
 */
public interface TokenAuthenticatedQuery<A> extends Query<A> {

    TokenGrant.ForUser grant();

    @Override
    default String key() {
        return UserRef.of(grant()).key();
    }
}
