package io.antiphon.messages.tasks;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import tools.jackson.databind.node.ObjectNode;

/** Returns the OpenAPI document that defines a task. */
@Message(owner = "tasks", name = "ReadTask")
public record ReadTaskDefinition(String partnerId, TaskId task) implements Query<ObjectNode> {
    @Override
    public String key() {
        return partnerId;
    }
}
