package io.antiphon.messages.dialog;

import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import io.antiphon.messaging.Message;

@Message(owner = "dialog")
public record EraseUser(UserRef user) implements UserCommand<EraseUser.Erased> {

    /** Whether the skill subscribes to its users' disabling it. */
    public record Erased(boolean tellSkill) {}
}
