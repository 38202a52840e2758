package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.UserRef;
import java.util.List;

/** Returns the identities that are linked to a user. Fails if the user id is itself a linked identity. */
@Message(owner = "dialog", name = "ListIdentities")
public record ListIdentities(UserRef user) implements Query<ListIdentities.Listed> {

    public record Listed(List<String> identities) {}

    @Override
    public String key() {
        return user.key();
    }
}
