package io.antiphon.dialog.turn;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.SkillError;
import io.antiphon.dialog.user.AssignedTask;
import io.antiphon.messages.dialog.ConnectionStateChanged.State;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.tasks.TaskCompletion;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The provider's side of a connection: tells from what a skill has said in one turn whether its task has ended, and how. */
final class Duty {
    private static final End NOT_LINKED = End.failed(227, "The user has no account linked with the provider.");

    private final Providers providers;
    private final Exchange exchange;
    private @Nullable TurnResult last;

    /** It has failed if the completion is ours, as the provider gave none that counts. */
    record End(State state, TaskCompletion completion) {
        static End failed(int code, String message) {
            return new End(State.FAILED, TaskCompletion.of(code, message));
        }
    }

    Duty(Providers providers, Exchange exchange) {
        this.providers = providers;
        this.exchange = exchange;
    }

    /** The answer that needs no call to the skill, if there is one. */
    Optional<ServeTask.Served> settled(AssignedTask given, Optional<AssignedTask> held, boolean launching) {
        // A skill that runs here asks for the account itself, when it needs one.
        boolean lacksAccount = launching
                && !given.direct()
                && exchange.skill().isRemote()
                && exchange.skill().accountLinking().isPresent()
                && exchange.accessToken() == null;
        return held.map(AssignedTask::completion)
                .map(earlier -> new End(State.COMPLETED, earlier))
                .or(() -> Optional.of(NOT_LINKED).filter(any -> lacksAccount))
                .or(() -> Optional.of(End.failed(500, "The provider's conversation has ended."))
                        .filter(any -> !launching && held.isEmpty()))
                .map(ServeTask.Served::silent);
    }

    void note(TurnResult result) {
        last = result;
    }

    Optional<End> end(AssignedTask task) {
        Reply reply = last == null ? Reply.silence() : last.reply();
        SkillError error = last == null ? null : last.error();
        if (error != null) {
            return Optional.of(End.failed(
                    500,
                    error.type() == SkillError.Type.ENDPOINT_TIMEOUT
                            ? "The provider did not answer in time."
                            : "The provider failed."));
        }
        return TaskCompletion.findIn(reply)
                .map(given -> {
                    TaskCompletion checked = providers.checked(given, task, exchange.skill());
                    return new End(checked.equals(given) ? State.COMPLETED : State.FAILED, checked);
                })
                .or(() -> Optional.of(
                                reply.all(Attachment.AccountLinkCard.class).isEmpty()
                                        ? End.failed(
                                                500, "The provider ended its conversation without completing the task.")
                                        : NOT_LINKED)
                        .filter(any -> exchange.conversation().isEmpty()));
    }
}
