package io.antiphon.messages.tasks;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** How a connection has ended, as its requester is told. */
public record TaskCompletion(
        int code, String message, @Nullable JsonNode result) {
    public static final String DIRECTIVE = "Tasks.CompleteTask";

    public TaskCompletion {
        result = result == null || result.isNull() ? null : result;
    }

    public static TaskCompletion of(int code, String message) {
        return new TaskCompletion(code, message, null);
    }

    /** Providers send the code as a number or as a string. One that is neither makes it a 500. */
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
                        .orElse(of(500, "The provider's status.code is no HTTP status.")));
    }

    public static Optional<Integer> code(JsonNode given) {
        return Optional.of(given.asString(""))
                .filter(text -> text.matches("[1-5]\\d\\d"))
                .map(Integer::valueOf);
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

    /** For a requester that wants only errors. */
    public Input.Event toExceptionEvent(boolean requestersFault, String requestId) {
        ObjectNode fields = JsonNodeFactory.instance.objectNode();
        fields.putObject("error")
                .put("type", requestersFault ? "INVALID_RESPONSE" : "INTERNAL_ERROR")
                .put("message", code + ": " + message);
        fields.putObject("cause").put("requestId", requestId);
        return new Input.Event("System.ExceptionEncountered", fields);
    }
}
