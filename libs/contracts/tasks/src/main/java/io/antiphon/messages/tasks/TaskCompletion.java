package io.antiphon.messages.tasks;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** How a connection has ended, as the requesting skill is told. The code is an HTTP status. */
public record TaskCompletion(
        int code, String message, @Nullable JsonNode result) {
    public static final String DIRECTIVE = "Tasks.CompleteTask";

    public TaskCompletion {
        result = result == null || result.isNull() ? null : result;
    }

    public static TaskCompletion of(int code, String message) {
        return new TaskCompletion(code, message, null);
    }

    /**
     * Reads the reply's {@code Tasks.CompleteTask} directive. Providers send the code as a number or as a string; any
     * other value becomes 500.
     */
    public static Optional<TaskCompletion> findIn(Reply reply) {
        return reply.all(Attachment.Directive.class).stream()
                .filter(directive -> directive.type().equals(DIRECTIVE))
                .map(Attachment.Directive::json)
                .findFirst()
                .map(json -> code(json.at("/status/code"))
                        .map(code -> new TaskCompletion(
                                code,
                                json.at("/status/message").asString(""),
                                json.hasNonNull("result") ? json.get("result") : null))
                        .orElse(of(500, "The provider's status.code is not an HTTP status.")));
    }

    public static Optional<Integer> code(JsonNode given) {
        String text = given.asString("");
        return text.matches("[1-5]\\d\\d") ? Optional.of(Integer.valueOf(text)) : Optional.empty();
    }

    public boolean succeeded() {
        return code == 200;
    }

    public Input.Event toSessionResumedEvent(@Nullable String token) {
        ObjectNode fields = JsonNodeFactory.instance.objectNode();
        ObjectNode cause = fields.putObject("cause").put("type", "ConnectionCompleted");
        Optional.ofNullable(token).ifPresent(given -> cause.put("token", given));
        cause.putObject("status").put("code", String.valueOf(code)).put("message", message);
        Optional.ofNullable(result).ifPresent(given -> cause.set("result", given));
        return new Input.Event(Input.Event.RESUMED, fields);
    }

    /** Builds the request for a skill that chose {@code SEND_ERRORS_ONLY}. */
    public Input.Event toExceptionEvent(boolean causedByRequester, String requestId) {
        ObjectNode fields = JsonNodeFactory.instance.objectNode();
        fields.putObject("error")
                .put("type", causedByRequester ? "INVALID_RESPONSE" : "INTERNAL_ERROR")
                .put("message", code + ": " + message);
        fields.putObject("cause").put("requestId", requestId);
        return new Input.Event("System.ExceptionEncountered", fields);
    }
}
