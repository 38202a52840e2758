package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.UserTokenQuery;
import java.time.ZoneId;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The user behind a token, for a service that acts on it. Refused with 401 if the token is void. */
@Message(owner = "dialog", name = "FindGrantor")
public record FindTokenUser(TokenGrant.ForUser grant) implements UserTokenQuery<FindTokenUser.TokenUser> {
    /** The user is another than the token's if that has been linked since. */
    public record TokenUser(
            UserRef user, Set<String> permissions, @Nullable ZoneId timeZone, String householdId) {}
}
