package io.antiphon.messages.tasks;

import static java.util.Objects.requireNonNull;

import io.antiphon.conversation.Input;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * A task that is asked for.
 *
 * @param task null if it is not named as one can be
 * @param providerId null to leave the choice to the platform
 */
public record TaskRequest(@Nullable TaskId task, @Nullable String providerId, JsonNode input) {
    /** From {@code {name, version, input}}, where a bare name is one of the given skill's own. */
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
                        .map(id -> id.of(skillId))
                        .orElse(null),
                provider,
                readInput(json));
    }

    static JsonNode readInput(JsonNode json) {
        return json.hasNonNull("input") ? json.get("input") : JsonNodeFactory.instance.objectNode();
    }

    /** What its provider gets. */
    public Input.Event toLaunchEvent() {
        ObjectNode fields = JsonNodeFactory.instance.objectNode();
        fields.putObject("task")
                .put("name", requireNonNull(task).name())
                .put("version", String.valueOf(task.version()))
                .set("input", input);
        return new Input.Event(Input.Event.TASK, fields);
    }
}
