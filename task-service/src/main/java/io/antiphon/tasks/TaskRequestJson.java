package io.antiphon.tasks;

import io.antiphon.messages.tasks.TaskId;
import io.antiphon.messages.tasks.TaskRequest;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Writes a {@link TaskRequest} as the REST API shows it in a connection or a routine. */
final class TaskRequestJson {

    private TaskRequestJson() {}

    static ObjectNode of(TaskRequest request) {
        TaskId task = request.task();
        return JsonNodeFactory.instance
                .objectNode()
                .put("name", task == null ? null : task.name())
                .put("version", task == null ? null : String.valueOf(task.version()))
                .put("provider", request.providerId())
                .set("input", request.input());
    }
}
