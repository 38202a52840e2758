package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.TokenAuthenticatedQuery;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.UserRef;
import java.time.ZoneId;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Returns the user of a token, for a service that must authorize a call. Fails with 401 if the token was revoked. */
@Message(owner = "dialog", name = "FindGrantor")
public record FindTokenUser(TokenGrant.ForUser grant) implements TokenAuthenticatedQuery<FindTokenUser.TokenUser> {
    /** The response. The user differs from the token's if the token's identity has since been linked to a user. */
    public record TokenUser(
            UserRef user, Set<String> permissions, @Nullable ZoneId timeZone, String householdId) {}
}
