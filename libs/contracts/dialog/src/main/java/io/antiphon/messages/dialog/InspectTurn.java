package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;

/** Runs one turn, and also returns a {@link TurnInspection} for the skill's owner. */
@Message(owner = "dialog", name = "InspectTurn")
public record InspectTurn(TakeTurn turn) implements UserCommand<InspectTurn.Inspected> {
    public record Inspected(TurnResult result, TurnInspection inspection) {}

    @Override
    public UserRef user() {
        return turn.user();
    }
}
