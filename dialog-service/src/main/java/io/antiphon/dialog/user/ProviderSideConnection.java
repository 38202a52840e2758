package io.antiphon.dialog.user;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.antiphon.messages.tasks.TaskCompletion;
import io.antiphon.messages.tasks.TaskId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A connection, seen from the skill that does the task. It is stored as JSON inside that skill's {@link Conversation}.
 *
 * @param direct true if the requester named this skill, and false if the platform chose it
 * @param chain the ids of the skills that are waiting for this skill, the outermost first
 * @param connectionToSelf the whole connection, if the user is addressing this skill itself and no other skill is
 *     waiting. That happens when a timer, a link, a routine or the partner starts one of the skill's own tasks
 * @param completion the result, once the task has ended. It is kept in case the requester's turn does not commit and
 *     the requester asks again
 */
public record ProviderSideConnection(
        String connectionId,
        TaskId task,
        boolean direct,
        List<String> chain,
        @JsonProperty("own") @Nullable RequesterSideConnection connectionToSelf,
        @Nullable TaskCompletion completion) {

    public ProviderSideConnection completed(TaskCompletion result) {
        return new ProviderSideConnection(connectionId, task, direct, chain, connectionToSelf, result);
    }
}
