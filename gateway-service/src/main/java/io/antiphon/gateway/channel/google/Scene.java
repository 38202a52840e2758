package io.antiphon.gateway.channel.google;

import io.antiphon.conversation.Device;
import io.antiphon.gateway.channel.Fields;
import java.util.EnumSet;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A request of Actions v3, in which the user is in a scene. */
record Scene(JsonNode json) {

    /** The type of the slot that a scene collects a choice in. */
    static final String OPTION = "prompt_option";

    private static final String SYSTEM = "actions.intent.";
    private static final String HEALTH_CHECK = "actions.handler.HEALTH_CHECK";

    String sessionId() {
        return Fields.required(json, "session.id");
    }

    /** Google gives none, so we keep one in the user's parameters. A guest's lasts for the conversation. */
    String userId() {
        return Fields.first(json.at("/user/params/userId")).orElseGet(this::sessionId);
    }

    Device device() {
        var abilities = EnumSet.noneOf(Device.Ability.class);
        if (can("RICH_RESPONSE")) {
            abilities.add(Device.Ability.SCREEN);
        }
        if (can("LONG_FORM_AUDIO")) {
            abilities.add(Device.Ability.AUDIO_PLAYER);
        }
        return new Device(null, abilities);
    }

    boolean can(String capability) {
        return Fields.each(json.at("/device/capabilities")).map(Fields::text).anyMatch(capability::equals);
    }

    boolean isHealthCheck() {
        return handler().equals(HEALTH_CHECK)
                || Fields.text(json.at("/intent/name")).equals(HEALTH_CHECK);
    }

    Heard heard(@Nullable Map<String, String> renames) {
        String intent = Fields.text(json.at("/intent/name"));
        return switch (intent) {
            case SYSTEM + "MAIN" -> Heard.LAUNCH;
            case SYSTEM + "CANCEL" -> Heard.LEAVING;
            case SYSTEM + "NO_INPUT_1", SYSTEM + "NO_INPUT_2" -> Heard.silence(false);
            case SYSTEM + "NO_INPUT_FINAL" -> Heard.silence(true);
            case SYSTEM + "MEDIA_STATUS_FINISHED" -> Heard.playback("Finished");
            case SYSTEM + "MEDIA_STATUS_PAUSED", SYSTEM + "MEDIA_STATUS_STOPPED" -> Heard.playback("Stopped");
            case SYSTEM + "MEDIA_STATUS_FAILED" -> Heard.playback("Failed");
            default -> {
                Map<String, JsonNode> parameters = Parameters.in(json.at("/scene/slots"), "/value");
                // A scene keeps its slots, so an earlier choice is still among them.
                if (!json.at("/scene/slots/" + OPTION + "/updated").asBoolean(false)) {
                    parameters.remove(OPTION);
                }
                parameters.putAll(Parameters.in(json.at("/intent/params"), "/resolved"));
                JsonNode key = parameters.get(OPTION);
                yield key != null
                        ? Heard.choice(Fields.text(key))
                        : Heard.named(
                                handler(),
                                intent,
                                Parameters.slots(parameters),
                                Fields.text(json.at("/intent/query")),
                                renames);
            }
        };
    }

    private String handler() {
        return Fields.text(json.at("/handler/name"));
    }
}
