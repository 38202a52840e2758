package io.antiphon.sdk;

import io.antiphon.conversation.Attachment;
import java.util.Map;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * What a handler can tell the dialogs that the skill has in ACDL, whether Antiphon runs them or Amazon.
 *
 * <pre>{@code
 * return Step.say().and(Conversations.start("flights.findFlight", Map.of("to", "Oslo")));
 * }</pre>
 */
public final class Conversations {

    private Conversations() {}

    /** The answer of an API. A handler that needs to do nothing else can return the result itself. */
    public static Attachment result(Object result) {
        return new Attachment.Native(
                "alexa", JsonNodeFactory.instance.objectNode().set("apiResponse", Data.write(result)));
    }

    /** Hands the user to the dialogs, as if they had said the event with these slots. */
    public static Attachment start(String event, Map<String, String> slots) {
        return handOver("AMAZON.Conversations", "Dialog.InputRequest", "input", event, slots);
    }

    /** Hands the user to the dialogs, with what they have just said. */
    public static Attachment start() {
        return new Attachment.Directive(directive("AMAZON.Conversations"));
    }

    /** In place of an API's result: hands the user to the skill's intents, as if they had asked for this one. */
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
