package io.antiphon.messages;

/** What a skill asks with a user's token. It reaches the instance that runs that user's turns, and never waits. */
public interface UserTokenQuery<A> extends Query<A> {

    TokenGrant.ForUser grant();

    @Override
    default String key() {
        return UserRef.of(grant()).key();
    }
}
