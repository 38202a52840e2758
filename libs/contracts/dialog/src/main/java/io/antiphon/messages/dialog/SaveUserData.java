package io.antiphon.messages.dialog;

import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import tools.jackson.databind.node.ObjectNode;

/** Replaces the user data immediately. It is used for a token that belongs to no turn; see {@link StageUserData}. */
@Message(owner = "dialog", name = "SaveUserData")
public record SaveUserData(TokenGrant.ForUser grant, ObjectNode data) implements UserCommand<Done> {

    @Override
    public UserRef user() {
        return UserRef.of(grant);
    }

    @Override
    public String lane() {
        return nonTurnLane();
    }
}
