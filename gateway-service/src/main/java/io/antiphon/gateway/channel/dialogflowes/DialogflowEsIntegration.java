package io.antiphon.gateway.channel.dialogflowes;

import io.antiphon.conversation.Device;
import io.antiphon.conversation.Reply;
import io.antiphon.gateway.channel.ChannelJsonFields;
import io.antiphon.gateway.google.ActionsV2Request;
import io.antiphon.gateway.google.GoogleInput;
import io.antiphon.messages.dialog.TurnResult;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The platform behind a Dialogflow ES agent, such as Facebook Messenger. It is identified from the original request
 * that Dialogflow forwards.
 */
interface DialogflowEsIntegration {

    static DialogflowEsIntegration forRequest(JsonNode request) {
        JsonNode payload = request.at("/originalDetectIntentRequest/payload");
        return switch (ChannelJsonFields.text(request.at("/originalDetectIntentRequest/source"))) {
            case "google" ->
                payload.has("inputs")
                        ? new GoogleAssistantIntegration(new ActionsV2Request(payload))
                        : new GenericIntegration(true);
            case "GOOGLE_TELEPHONY" -> new GenericIntegration(false);
            case "facebook" -> new FacebookIntegration(payload.path("data"));
            case "hangouts" -> new GoogleChatIntegration(payload.at("/data/event"));
            default -> new GenericIntegration(true);
        };
    }

    /**
     * Returns the user's id with the platform's name as a prefix, or nothing if the platform does not identify users.
     */
    Optional<String> userId();

    default Device device() {
        return Device.SCREEN;
    }

    /** Returns an event that the platform reports. Such an event takes precedence over the agent's intent. */
    default Optional<GoogleInput> event() {
        return Optional.empty();
    }

    /** Adapts the reply to the platform, and adds it to the response. */
    void render(TurnResult result, boolean listens, ObjectNode response);

    /** Adds a message for the platform, or a default message if the platform is an empty string. */
    static ObjectNode addMessage(ObjectNode response, String platform) {
        ObjectNode message = response.withArrayProperty("fulfillmentMessages").addObject();
        return platform.isEmpty() ? message : message.put("platform", platform);
    }

    /** Adds the reply as plain text, for clients that read nothing else. */
    static void addText(String text, ObjectNode response) {
        if (!text.isEmpty()) {
            addMessage(response.put("fulfillmentText", text), "")
                    .putObject("text")
                    .putArray("text")
                    .add(text);
        }
    }

    static String textOf(Reply reply) {
        return reply.speech() == null ? "" : reply.speech().text();
    }
}
