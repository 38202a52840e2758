package io.antiphon.routing.router;

import io.antiphon.conversation.Input;
import io.antiphon.sdk.Task;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Parses the event that launches a task, and the event that resumes a skill after a task. */
public final class TaskEventParser {
    private TaskEventParser() {}

    public static Optional<Task> task(Input input) {
        return payload(input, Input.Event.TASK)
                .map(fields -> fields.path("task"))
                .map(task -> new Task(
                        task.path("name").asString(""),
                        task.path("version").asInt(1),
                        objectOrEmpty(task.path("input"))));
    }

    public static Optional<Task.Outcome> outcome(Input input) {
        return payload(input, Input.Event.RESUMED)
                .map(fields -> fields.path("cause"))
                .map(cause -> new Task.Outcome(
                        cause.at("/status/code").asInt(500),
                        cause.at("/status/message").asString(""),
                        objectOrEmpty(cause.path("result")),
                        cause.path("token").asString("")));
    }

    private static Optional<JsonNode> payload(Input input, String name) {
        return input instanceof Input.Event event && event.name().equals(name)
                ? Optional.of(event.payload())
                : Optional.empty();
    }

    private static JsonNode objectOrEmpty(JsonNode given) {
        return given.isMissingNode() || given.isNull() ? JsonNodeFactory.instance.objectNode() : given;
    }
}
