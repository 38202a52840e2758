package io.antiphon.sdk;

import io.antiphon.conversation.Attachment;
import java.util.Map;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Creates the attachments with which a handler controls the skill's ACDL dialogs (Alexa Conversations). They work
 * whether Antiphon or Amazon runs the dialogs.
 *
 * <pre>{@code
 * return Step.say().and(Conversations.start("flights.findFlight", Map.of("to", "Oslo")));
 * }</pre>
 */
public final class Conversations {

    private Conversations() {}

    /**
     * Returns the result of an ACDL API call. A handler that does nothing else can return the result object directly.
     */
    public static Attachment result(Object result) {
        return new Attachment.Native(
                "alexa", JsonNodeFactory.instance.objectNode().set("apiResponse", Data.write(result)));
    }

    /** Hands the conversation to the ACDL dialogs, as if the user had triggered this event with these slots. */
    public static Attachment start(String event, Map<String, String> slots) {
        return handOver("AMAZON.Conversations", "Dialog.InputRequest", "input", event, slots);
    }

    /** Hands the conversation to the ACDL dialogs, together with the user's current utterance. */
    public static Attachment start() {
        return new Attachment.Directive(directive("AMAZON.Conversations"));
    }

    /**
     * Hands the conversation back to the skill's intent handlers, as if the user had said this intent. Use it instead
     * of an API's result.
     */
    public static Attachment leave(String intent, Map<String, String> slots) {
        return handOver("skill", "IntentRequest", "intent", intent, slots);
    }

    private static Attachment handOver(
            String target, String type, String field, String name, Map<String, String> slots) {
        ObjectNode directive = directive(target);
        ObjectNode values = directive
                .putObject("updatedRequest")
                .put("type", type)
                .putObject(field)
                .put("name", name)
                .putObject("slots");
        slots.forEach((slot, value) -> values.putObject(slot).put("name", slot).put("value", value));
        return new Attachment.Directive(directive);
    }

    private static ObjectNode directive(String target) {
        ObjectNode directive = JsonNodeFactory.instance
                .objectNode()
                .put("type", "Dialog.DelegateRequest")
                .put("target", target);
        directive.putObject("period").put("until", "EXPLICIT_RETURN");
        return directive;
    }
}
