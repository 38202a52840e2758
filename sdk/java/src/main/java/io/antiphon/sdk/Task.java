package io.antiphon.sdk;

import io.antiphon.conversation.Attachment;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * A task that this skill was launched to perform. The static methods create the attachments that request and complete a
 * task.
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
 * @param input the task's input, which the platform has validated against the task's schema
 */
public record Task(String name, int version, JsonNode input) {
    /** A request for another skill to perform a task. */
    public static final class Request {
        private final ObjectNode directive;

        private Request(ObjectNode directive) {
            this.directive = directive;
        }

        /** Selects the provider of one of Amazon's tasks. By default the platform chooses the provider. */
        public Request from(String providerId) {
            return with("uri", directive.path("uri").asString().replaceFirst("\\?.*", "") + "?provider=" + providerId);
        }

        /** Sets a token that is returned in the {@link Outcome}. */
        public Request token(String token) {
            return with("token", token);
        }

        /**
         * Ends this skill's conversation when the task starts. The skill is then notified only of a failure, with
         * {@code System.ExceptionEncountered}.
         */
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
     * The outcome of a task that this skill requested. A handler of {@link On#RESUMED} can take it as a parameter.
     *
     * @param status 200 if the task was done, and 204 if the user declined it
     * @param result an empty object if there is none
     */
    public record Outcome(int status, String message, JsonNode result, String token) {}

    /**
     * Creates a request. The name is one of Amazon's tasks, such as {@code AMAZON.PrintPDF}, or the provider's id, a
     * dot and the provider's name for the task.
     */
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

    /** Converts the input to a record or a bean. */
    public <T> T input(Class<T> type) {
        return type.cast(Data.read(input, type));
    }

    private static ObjectNode directive(String type) {
        return JsonNodeFactory.instance.objectNode().put("type", type);
    }
}
