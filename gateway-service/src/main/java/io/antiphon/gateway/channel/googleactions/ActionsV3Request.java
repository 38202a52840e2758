package io.antiphon.gateway.channel.googleactions;

import io.antiphon.conversation.Device;
import io.antiphon.gateway.channel.ChannelJsonFields;
import io.antiphon.gateway.google.GoogleInput;
import io.antiphon.gateway.google.GoogleParameterParser;
import java.util.EnumSet;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Reads a request of Actions on Google version 3. */
record ActionsV3Request(JsonNode json) {

    /** The type of the slot in which a scene collects the user's choice. */
    static final String OPTION_SLOT = "prompt_option";

    private static final String SYSTEM_INTENT_PREFIX = "actions.intent.";
    private static final String HEALTH_CHECK = "actions.handler.HEALTH_CHECK";

    String sessionId() {
        return ChannelJsonFields.requiredText(json, "session.id");
    }

    /**
     * Google sends no user ids, so Antiphon keeps an id in the user's parameters. A guest's id lasts for one
     * conversation.
     */
    String userId() {
        return ChannelJsonFields.firstText(json.at("/user/params/userId")).orElseGet(this::sessionId);
    }

    Device device() {
        var abilities = EnumSet.noneOf(Device.Ability.class);
        if (hasCapability("RICH_RESPONSE")) {
            abilities.add(Device.Ability.SCREEN);
        }
        if (hasCapability("LONG_FORM_AUDIO")) {
            abilities.add(Device.Ability.AUDIO_PLAYER);
        }
        return new Device(null, abilities);
    }

    boolean hasCapability(String capability) {
        return ChannelJsonFields.elements(json.at("/device/capabilities"))
                .map(ChannelJsonFields::text)
                .anyMatch(capability::equals);
    }

    boolean isHealthCheck() {
        return handler().equals(HEALTH_CHECK)
                || ChannelJsonFields.text(json.at("/intent/name")).equals(HEALTH_CHECK);
    }

    GoogleInput toInput(@Nullable Map<String, String> renames) {
        String intent = ChannelJsonFields.text(json.at("/intent/name"));
        return switch (intent) {
            case SYSTEM_INTENT_PREFIX + "MAIN" -> GoogleInput.LAUNCH;
            case SYSTEM_INTENT_PREFIX + "CANCEL" -> GoogleInput.CANCEL;
            case SYSTEM_INTENT_PREFIX + "NO_INPUT_1", SYSTEM_INTENT_PREFIX + "NO_INPUT_2" -> GoogleInput.noInput(false);
            case SYSTEM_INTENT_PREFIX + "NO_INPUT_FINAL" -> GoogleInput.noInput(true);
            case SYSTEM_INTENT_PREFIX + "MEDIA_STATUS_FINISHED" -> GoogleInput.playback("Finished");
            case SYSTEM_INTENT_PREFIX + "MEDIA_STATUS_PAUSED", SYSTEM_INTENT_PREFIX + "MEDIA_STATUS_STOPPED" ->
                GoogleInput.playback("Stopped");
            case SYSTEM_INTENT_PREFIX + "MEDIA_STATUS_FAILED" -> GoogleInput.playback("Failed");
            default -> {
                Map<String, JsonNode> parameters = GoogleParameterParser.valuesAt(json.at("/scene/slots"), "/value");
                // A scene keeps its slots between turns, so a choice counts only if this turn has updated it.
                if (!json.at("/scene/slots/" + OPTION_SLOT + "/updated").asBoolean(false)) {
                    parameters.remove(OPTION_SLOT);
                }
                parameters.putAll(GoogleParameterParser.valuesAt(json.at("/intent/params"), "/resolved"));
                JsonNode key = parameters.get(OPTION_SLOT);
                yield key != null
                        ? GoogleInput.choice(ChannelJsonFields.text(key))
                        : GoogleInput.fromIntentNames(
                                handler(),
                                intent,
                                GoogleParameterParser.toSlots(parameters),
                                ChannelJsonFields.text(json.at("/intent/query")),
                                renames);
            }
        };
    }

    private String handler() {
        return ChannelJsonFields.text(json.at("/handler/name"));
    }
}
