package io.antiphon.gateway.channel.google;

import io.antiphon.conversation.Device;
import io.antiphon.conversation.Reply;
import io.antiphon.gateway.channel.Fields;
import io.antiphon.messages.dialog.TurnResult;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The platform behind an ES agent, known from the request that it made to Dialogflow. */
interface Integration {

    static Integration behind(JsonNode request) {
        JsonNode payload = request.at("/originalDetectIntentRequest/payload");
        return switch (Fields.text(request.at("/originalDetectIntentRequest/source"))) {
            case "google" -> payload.has("inputs") ? new Assistant(payload) : new OwnClient(true);
            case "GOOGLE_TELEPHONY" -> new OwnClient(false);
            case "facebook" -> new Facebook(payload.path("data"));
            case "hangouts" -> new GoogleChat(payload.at("/data/event"));
            default -> new OwnClient(true);
        };
    }

    /** With the platform's name before it. Empty if it does not tell users apart. */
    Optional<String> userId();

    default Device device() {
        return Device.SCREEN;
    }

    /** What the platform says has happened, where that goes before the agent's intent. */
    default Optional<Heard> event() {
        return Optional.empty();
    }

    /** Fits the reply to the platform, and adds it to the response. */
    void write(TurnResult result, boolean listens, ObjectNode response);

    /** Adds a message, of the default kind if the platform is empty. */
    static ObjectNode message(ObjectNode response, String platform) {
        ObjectNode message = response.withArrayProperty("fulfillmentMessages").addObject();
        return platform.isEmpty() ? message : message.put("platform", platform);
    }

    /** The words, for whoever reads no more of the response than that. */
    static void writeText(String text, ObjectNode response) {
        if (!text.isEmpty()) {
            message(response.put("fulfillmentText", text), "")
                    .putObject("text")
                    .putArray("text")
                    .add(text);
        }
    }

    static String textOf(Reply reply) {
        return reply.speech() == null ? "" : reply.speech().text();
    }
}
