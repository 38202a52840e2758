package io.antiphon.dialog.user;

import io.antiphon.messages.tasks.Completion;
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
public record Assignment(
        String connectionId,
        TaskId task,
        boolean direct,
        List<String> chain,
        @Nullable Handover own,
        @Nullable Completion completion) {
    public Assignment completed(Completion how) {
        return new Assignment(connectionId, task, direct, chain, own, how);
    }
}
