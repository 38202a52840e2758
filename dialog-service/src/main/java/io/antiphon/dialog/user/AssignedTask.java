package io.antiphon.dialog.user;

import io.antiphon.messages.tasks.TaskCompletion;
import io.antiphon.messages.tasks.TaskId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A connection, as its provider's conversation holds it. It is stored with that.
 *
 * @param chain the skills that wait for this one, the outermost first
 * @param own the connection itself, if the user talks on the provider's own route
 * @param completion kept for a requester whose turn did not commit, and so asks again
 */
public record AssignedTask(
        String connectionId,
        TaskId task,
        boolean direct,
        List<String> chain,
        @Nullable OutgoingConnection own,
        @Nullable TaskCompletion completion) {
    public AssignedTask completed(TaskCompletion how) {
        return new AssignedTask(connectionId, task, direct, chain, own, how);
    }
}
