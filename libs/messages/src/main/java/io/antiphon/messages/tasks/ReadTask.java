package io.antiphon.messages.tasks;

import io.antiphon.messaging.Message;
import io.antiphon.messaging.Query;
import io.antiphon.tasking.TaskId;
import tools.jackson.databind.node.ObjectNode;

/** A task's OpenAPI document. */
@Message(owner = "tasks")
public record ReadTask(String partnerId, TaskId task) implements Query<ObjectNode> {
    @Override
    public String key() {
        return partnerId;
    }
}
