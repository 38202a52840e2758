package io.antiphon.messages.dialog;

import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.Message;
import io.antiphon.messages.Query;

/** Exchanges a skill's client id and client secret for a bearer token. */
@Message(owner = "dialog", name = "IssueClientToken")
public record IssueClientToken(String clientId, EncryptedText clientSecret, String scope)
        implements Query<IssuedToken> {

    @Override
    public String key() {
        return clientId;
    }
}
