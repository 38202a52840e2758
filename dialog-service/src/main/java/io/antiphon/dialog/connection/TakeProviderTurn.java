package io.antiphon.dialog.connection;

import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.user.ProviderSideConnection;
import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.TurnResult;
import org.jspecify.annotations.Nullable;

/**
 * Gives one turn of a connection to its provider. It runs in order with the user's other turns in the provider's skill, and
 * has its own commit. It holds none of the requester's data except the task's input.
 */
@Message(owner = "dialog", name = "ServeTask")
record TakeProviderTurn(UserRef user, ProviderSideConnection assignment, Turn turn)
        implements UserCommand<TakeProviderTurn.Served> {

    /**
     * The provider's reply.
     *
     * @param end null while the task goes on
     */
    record Served(
            Reply reply,
            TurnResult.@Nullable Understood understood,
            @Nullable TaskOutcome end) {

        static Served withoutReply(TaskOutcome outcome) {
            return new Served(Reply.silence(), null, outcome);
        }
    }
}
