package io.antiphon.messages.tasks;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import java.util.List;

/**
 * Returns the partner's own skills that offer one of Amazon's tasks. The skill that has offered the task longest comes
 * first.
 */
@Message(owner = "tasks", name = "FindProviders")
public record FindTaskProviders(String partnerId, TaskId task) implements Query<FindTaskProviders.Found> {
    public record Found(List<String> skillIds) {}

    @Override
    public String key() {
        return partnerId;
    }
}
