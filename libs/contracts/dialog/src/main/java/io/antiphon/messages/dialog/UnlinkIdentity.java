package io.antiphon.messages.dialog;

import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;

/** Removes the link that {@link LinkIdentity} made between an identity and a user. */
@Message(owner = "dialog", name = "UnlinkIdentity")
public record UnlinkIdentity(UserRef user, String identity) implements UserCommand<Done> {

    @Override
    public String lane() {
        return nonTurnLane();
    }
}
