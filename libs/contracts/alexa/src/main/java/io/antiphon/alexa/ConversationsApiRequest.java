package io.antiphon.alexa;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Slot;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * A {@code Dialog.API.Invoked} request, with which Alexa Conversations calls one of a skill's APIs.
 *
 * @param arguments the arguments as the user said them
 * @param slots the slots of the arguments that the user supplied
 */
public record ConversationsApiRequest(String name, ObjectNode arguments, Map<String, Slot> slots) {

    public static final String TYPE = "Dialog.API.Invoked";

    private static final String RESPONSE = "apiResponse";

    public static Optional<ConversationsApiRequest> fromInput(Input input) {
        if (!(input instanceof Input.Event event && event.name().equals(TYPE))) {
            return Optional.empty();
        }
        JsonNodeWithPath request = JsonNodeWithPath.root(event.payload()).get("apiRequest");
        var slots = new LinkedHashMap<String, Slot>();
        request.get("slots")
                .objectOrEmpty()
                .propertyNames()
                .forEach(name -> slots.put(
                        name,
                        Slot.of(
                                name,
                                AlexaIntentMapper.readSlotValues(
                                        request.get("slots").get(name)))));
        return Optional.of(new ConversationsApiRequest(
                request.get("name").text(), request.get("arguments").objectOrEmpty(), slots));
    }

    /** Returns the {@code apiResponse} of a reply, or empty if the reply has none. */
    public static Optional<JsonNode> resultFromReply(Reply reply) {
        return reply.all(Attachment.Native.class).stream()
                .filter(own -> own.channel().equals(AlexaChannelSettings.CHANNEL)
                        && own.fields().has(RESPONSE))
                .map(own -> own.fields().path(RESPONSE))
                .reduce((first, last) -> last);
    }

    /** Returns the arguments, with each synonym replaced by the name of its slot type entry. */
    public ObjectNode resolvedArguments() {
        ObjectNode resolved = arguments.deepCopy();
        slots.forEach((name, slot) -> {
            if (slot.values().stream().anyMatch(value -> value.match().isPresent())) {
                ArrayNode names = resolved.arrayNode();
                slot.values().forEach(value -> names.add(value.canonical()));
                resolved.set(name, arguments.path(name).isArray() ? names : names.get(0));
            }
        });
        return resolved;
    }

    public Input.Event toEvent() {
        ObjectNode fields = JsonNodeFactory.instance.objectNode();
        ObjectNode written = fields.putObject("apiRequest")
                .put("name", name)
                .set("arguments", arguments)
                .putObject("slots");
        slots.forEach((argument, slot) -> AlexaIntentMapper.writeSlotValue(
                slot.values(), arguments.path(argument).isArray(), "antiphon", written.putObject(argument)));
        return new Input.Event(TYPE, fields);
    }
}
