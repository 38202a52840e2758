package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;

/** Issues a bearer token with which a skill can act for a user outside a turn. */
@Message(owner = "dialog", name = "IssueUserToken")
public record IssueUserToken(UserRef user) implements UserCommand<IssuedToken> {

    @Override
    public String lane() {
        return nonTurnLane();
    }
}
