package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.Sealed;

/** Trades a skill's client credentials for a token. */
@Message(owner = "dialog", name = "IssueClientToken")
public record IssueClientToken(String clientId, Sealed clientSecret, String scope) implements Query<IssuedToken> {

    @Override
    public String key() {
        return clientId;
    }
}
