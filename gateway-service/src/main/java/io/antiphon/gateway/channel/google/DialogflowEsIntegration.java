package io.antiphon.gateway.channel.google;

import io.antiphon.conversation.Device;
import io.antiphon.conversation.Reply;
import io.antiphon.gateway.channel.JsonFields;
import io.antiphon.messages.dialog.TurnResult;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The platform behind an ES agent, known from the request that it made to Dialogflow. */
interface DialogflowEsIntegration {

    static DialogflowEsIntegration forRequest(JsonNode request) {
        JsonNode payload = request.at("/originalDetectIntentRequest/payload");
        return switch (JsonFields.text(request.at("/originalDetectIntentRequest/source"))) {
            case "google" -> payload.has("inputs") ? new ActionsV2Request(payload) : new GenericIntegration(true);
            case "GOOGLE_TELEPHONY" -> new GenericIntegration(false);
            case "facebook" -> new FacebookIntegration(payload.path("data"));
            case "hangouts" -> new GoogleChatIntegration(payload.at("/data/event"));
            default -> new GenericIntegration(true);
        };
    }

    /** With the platform's name before it. Empty if it does not tell users apart. */
    Optional<String> userId();

    default Device device() {
        return Device.SCREEN;
    }

    /** What the platform says has happened, where that goes before the agent's intent. */
    default Optional<GoogleInput> event() {
        return Optional.empty();
    }

    /** Fits the reply to the platform, and adds it to the response. */
    void render(TurnResult result, boolean listens, ObjectNode response);

    /** Adds a message, of the default kind if the platform is empty. */
    static ObjectNode addMessage(ObjectNode response, String platform) {
        ObjectNode message = response.withArrayProperty("fulfillmentMessages").addObject();
        return platform.isEmpty() ? message : message.put("platform", platform);
    }

    /** The words, for whoever reads no more of the response than that. */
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
