package io.antiphon.messages.tasks;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import java.util.List;

/** The partner's own skills that offer one of Amazon's tasks, the one that has done so longest first. */
@Message(owner = "tasks", name = "FindProviders")
public record FindTaskProviders(String partnerId, TaskId task) implements Query<FindTaskProviders.Found> {
    public record Found(List<String> skillIds) {}

    @Override
    public String key() {
        return partnerId;
    }
}
