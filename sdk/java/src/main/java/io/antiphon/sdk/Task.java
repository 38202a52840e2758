package io.antiphon.sdk;

import io.antiphon.conversation.Attachment;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * A task that this skill has been launched for, and the attachments by which a skill requests and completes one.
 *
 * <pre>
 * &#64;On("task:CountDown")
 * Step count(Task task) {
 *     return Step.say("liftOff").and(Task.complete(Map.of("counted", task.input().path("from").asInt())));
 * }
 *
 * &#64;On("LaunchIntent")
 * Step launch() {
 *     return Step.say().and(Task.request("countdown.CountDown", 1, Map.of("from", 3)).attachment());
 * }
 * </pre>
 *
 * @param input has been checked against the task's schema
 */
public record Task(String name, int version, JsonNode input) {
    /** A task that is to be asked of another skill. */
    public static final class Request {
        private final ObjectNode directive;

        private Request(ObjectNode directive) {
            this.directive = directive;
        }

        /** For one of Amazon's tasks, in place of the platform's choice. */
        public Request from(String providerId) {
            return with("uri", directive.path("uri").asString().replaceFirst("\\?.*", "") + "?provider=" + providerId);
        }

        /** It comes back in the {@link Outcome}. */
        public Request token(String token) {
            return with("token", token);
        }

        /** Ends this skill's conversation. It is then told only of a failure, as {@code System.ExceptionEncountered}. */
        public Request withoutResuming() {
            return with("onCompletion", "SEND_ERRORS_ONLY");
        }

        public Attachment attachment() {
            return new Attachment.Directive(directive.deepCopy());
        }

        private Request with(String field, String value) {
            return new Request(directive.deepCopy().put(field, value));
        }
    }

    /**
     * How a task that this skill asked for has ended. A handler of {@link On#RESUMED} can take it.
     *
     * @param status 200 if it was done, and 204 if the user did not want it
     * @param result an empty object if there is none
     */
    public record Outcome(int status, String message, JsonNode result, String token) {}

    /** The name is {@code AMAZON.PrintPDF} or the like, or the provider's id, a dot and its name for the task. */
    public static Request request(String name, int version, Object input) {
        var request = new Request(directive("Connections.StartConnection")
                .put("uri", "connection://" + name + "/" + version)
                .put("onCompletion", "RESUME_SESSION")
                .set("input", Data.write(input)));
        return name.startsWith("AMAZON.") || !name.contains(".")
                ? request
                : request.from(name.substring(0, name.lastIndexOf('.')));
    }

    /** Ends the task, and this skill's conversation, with the status 200. */
    public static Attachment complete(@Nullable Object result) {
        return complete(200, "OK", result);
    }

    public static Attachment complete(int status, String message, @Nullable Object result) {
        ObjectNode directive = directive("Tasks.CompleteTask");
        directive.putObject("status").put("code", String.valueOf(status)).put("message", message);
        return new Attachment.Directive(result == null ? directive : directive.set("result", Data.write(result)));
    }

    /** The input as a record or a bean. */
    public <T> T input(Class<T> type) {
        return type.cast(Data.read(input, type));
    }

    private static ObjectNode directive(String type) {
        return JsonNodeFactory.instance.objectNode().put("type", type);
    }
}
