package io.antiphon.messages.dialog;

import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.Message;
import io.antiphon.messages.Query;

/** Trades a skill's client credentials for a token. */
@Message(owner = "dialog", name = "IssueClientToken")
public record IssueClientToken(String clientId, EncryptedText clientSecret, String scope)
        implements Query<IssuedToken> {

    @Override
    public String key() {
        return clientId;
    }
}
