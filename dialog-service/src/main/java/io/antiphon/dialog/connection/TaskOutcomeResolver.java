package io.antiphon.dialog.connection;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.SkillError;
import io.antiphon.dialog.skill.LoadedSkill;
import io.antiphon.dialog.state.TurnState;
import io.antiphon.dialog.user.Conversation;
import io.antiphon.dialog.user.ProviderSideConnection;
import io.antiphon.messages.dialog.ConnectionStateChanged.State;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.tasks.TaskCompletion;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Component;

/** Decides, on the provider's side, whether a task has ended and with which result. */
@Component
class TaskOutcomeResolver {

    private static final TaskOutcome NOT_LINKED =
            TaskOutcome.failed(227, "The user has no account linked with the provider.");
    private static final Set<Integer> DIRECT_CONNECTION_CODES = Set.of(200, 400, 403, 404, 500);

    private final ConnectionProperties properties;

    TaskOutcomeResolver(ConnectionProperties properties) {
        this.properties = properties;
    }

    /** Returns the outcome if it is known without calling the provider. */
    Optional<TaskOutcome> beforeTurn(ProviderSideConnection task, boolean launching, TurnState state) {
        Optional<ProviderSideConnection> stored =
                state.openConversation(task.connectionId()).map(Conversation::assignedTask);
        if (stored.isPresent() && stored.get().completion() != null) {
            // The task has already ended. The requester asks again because its own turn did not commit, so it gets the
            // stored result.
            return Optional.of(new TaskOutcome(State.COMPLETED, stored.get().completion()));
        }
        if (launching && lacksLinkedAccount(task, state)) {
            return Optional.of(NOT_LINKED);
        }
        if (!launching && stored.isEmpty()) {
            return Optional.of(TaskOutcome.failed(500, "The provider's conversation has ended."));
        }
        return Optional.empty();
    }

    /** Returns the outcome if the provider has completed the task, has failed, or has ended its conversation. */
    Optional<TaskOutcome> afterTurn(ProviderSideConnection task, Optional<TurnResult> providerResult, TurnState state) {
        SkillError error = providerResult.map(TurnResult::error).orElse(null);
        if (error != null) {
            boolean timedOut = error.type() == SkillError.Type.ENDPOINT_TIMEOUT;
            return Optional.of(TaskOutcome.failed(
                    500, timedOut ? "The provider did not answer in time." : "The provider failed."));
        }
        Reply reply = providerResult.map(TurnResult::reply).orElseGet(Reply::silence);
        Optional<TaskCompletion> completion = TaskCompletion.findIn(reply);
        if (completion.isPresent()) {
            return Optional.of(validate(completion.get(), task, state.skill()));
        }
        if (state.conversation().isPresent()) {
            return Optional.empty();
        }
        return Optional.of(
                reply.all(Attachment.AccountLinkCard.class).isEmpty()
                        ? TaskOutcome.failed(500, "The provider ended its conversation without completing the task.")
                        : NOT_LINKED);
    }

    /** This applies only to remote skills. A Java or YAML skill asks the user to sign in when it needs the account. */
    private static boolean lacksLinkedAccount(ProviderSideConnection task, TurnState state) {
        return !task.direct()
                && state.skill().isRemote()
                && state.skill().accountLinking().isPresent()
                && state.accessToken().isEmpty();
    }

    private TaskOutcome validate(TaskCompletion completion, ProviderSideConnection task, LoadedSkill provider) {
        if (task.direct() && !DIRECT_CONNECTION_CODES.contains(completion.code())) {
            return TaskOutcome.failed(
                    500,
                    "The provider gave the status %d, and a direct connection has only 200, 400, 403, 404 and 500."
                            .formatted(completion.code()));
        }
        return properties
                .sizeError("The completion", completion)
                .or(() -> provider.task(task.task().withoutSkillId())
                        .flatMap(definition -> definition.findResultError(completion)))
                .map(error -> TaskOutcome.failed(500, "The provider's result is not valid. " + error))
                .orElse(new TaskOutcome(State.COMPLETED, completion));
    }
}
