package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import java.util.List;

@Message(owner = "dialog", name = "EraseUser")
public record EraseUser(UserRef user) implements UserCommand<EraseUser.Erased> {
    /** The households that have ended with them. */
    public record Erased(List<String> householdIds) {}
}
