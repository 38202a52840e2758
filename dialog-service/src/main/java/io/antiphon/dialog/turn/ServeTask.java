package io.antiphon.dialog.turn;

import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.user.AssignedTask;
import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.TurnResult;
import org.jspecify.annotations.Nullable;

/**
 * One turn of a connection, for its provider. It runs in the lane of the provider's own user, and commits by itself.
 * Nothing of the requester's is in it but the task's input.
 */
@Message(owner = "dialog", name = "ServeTask")
record ServeTask(UserRef user, AssignedTask assignment, Turn turn) implements UserCommand<ServeTask.Served> {
    /** What the provider has said, and how its task has ended, if it has. */
    record Served(Reply reply, TurnResult.@Nullable Understood understood, Duty.@Nullable End end) {
        static Served silent(Duty.End end) {
            return new Served(Reply.silence(), null, end);
        }
    }
}
