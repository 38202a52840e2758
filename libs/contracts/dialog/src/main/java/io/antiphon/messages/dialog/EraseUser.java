package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import java.util.List;

/** Erases a skill's data about a user, and publishes {@link UserErased} so that the other services do the same. */
@Message(owner = "dialog", name = "EraseUser")
public record EraseUser(UserRef user) implements UserCommand<EraseUser.Erased> {
    /** The response, which lists the households that lost their last member through this erasure. */
    public record Erased(List<String> householdIds) {}
}
