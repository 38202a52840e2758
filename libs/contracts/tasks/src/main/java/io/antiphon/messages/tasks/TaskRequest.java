package io.antiphon.messages.tasks;

import static java.util.Objects.requireNonNull;

import io.antiphon.conversation.Input;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * A request to run a task with some input.
 *
 * @param task null if the request does not name a task in a valid form
 * @param providerId the skill that is to run the task, or null to let the platform choose
 */
public record TaskRequest(@Nullable TaskId task, @Nullable String providerId, JsonNode input) {
    /** Parses {@code {name, version, input}}. A name without a prefix means a task of the given skill. */
    public static TaskRequest fromJson(JsonNode json, String skillId) {
        String provider = json.path("provider").stringValueOpt().orElse(null);
        if (provider != null && !provider.matches("[\\w.-]{1,200}")) {
            return new TaskRequest(null, null, readInput(json));
        }
        return new TaskRequest(
                TaskId.of(
                                json.path("name").asString(""),
                                json.hasNonNull("version")
                                        ? json.path("version").asString("")
                                        : "1")
                        .map(id -> id.withSkillId(skillId))
                        .orElse(null),
                provider,
                readInput(json));
    }

    static JsonNode readInput(JsonNode json) {
        return json.hasNonNull("input") ? json.get("input") : JsonNodeFactory.instance.objectNode();
    }

    /** Returns the event that starts the task in the provider. */
    public Input.Event toLaunchEvent() {
        ObjectNode fields = JsonNodeFactory.instance.objectNode();
        fields.putObject("task")
                .put("name", requireNonNull(task).name())
                .put("version", String.valueOf(task.version()))
                .set("input", input);
        return new Input.Event(Input.Event.TASK, fields);
    }
}
