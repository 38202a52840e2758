package io.antiphon.alexa;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.conversation.Device;
import io.antiphon.conversation.Device.Ability;
import java.util.EnumSet;
import java.util.Map;
import tools.jackson.databind.node.ObjectNode;

/** Converts a device's abilities to and from Alexa's {@code supportedInterfaces}. */
final class AlexaDeviceMapper {

    private static final String APL = "Alexa.Presentation.APL";
    private static final Map<Ability, String> NAMES =
            Map.of(Ability.APL, APL, Ability.AUDIO_PLAYER, "AudioPlayer", Ability.VIDEO_PLAYER, "VideoApp");

    private AlexaDeviceMapper() {}

    static Device read(JsonNodeWithPath context) {
        JsonNodeWithPath device = context.get("System").get("device");
        JsonNodeWithPath supported = device.get("supportedInterfaces");
        var abilities = EnumSet.noneOf(Ability.class);
        NAMES.forEach((ability, name) -> {
            if (supported.get(name).isPresent()) {
                abilities.add(ability);
            }
        });
        if (abilities.contains(Ability.APL)
                || supported.get("Display").isPresent()
                || context.get("Viewport").isPresent()) {
            abilities.add(Ability.SCREEN);
        }
        return new Device(device.get("deviceId").scalar().orElse(null), abilities);
    }

    static void write(Device device, ObjectNode context) {
        ObjectNode supported = context.withObjectProperty("System")
                .putObject("device")
                .put("deviceId", requireNonNullElse(device.id(), "antiphon.device.default"))
                .putObject("supportedInterfaces");
        device.abilities().stream()
                .filter(NAMES::containsKey)
                .sorted()
                .forEach(ability -> supported.putObject(NAMES.get(ability)));
        if (device.can(Ability.APL)) {
            supported.withObjectProperty(APL).putObject("runtime").put("maxVersion", "2024.3");
        }
        if (device.can(Ability.AUDIO_PLAYER)) {
            context.putObject("AudioPlayer").put("playerActivity", "IDLE");
        }
        if (device.can(Ability.SCREEN) || device.can(Ability.APL)) {
            // The viewport helpers of Amazon's SDKs classify this size as a medium landscape hub.
            context.putObject("Viewport")
                    .put("shape", "RECTANGLE")
                    .put("mode", "HUB")
                    .put("dpi", 160)
                    .put("pixelWidth", 1024)
                    .put("pixelHeight", 600)
                    .put("currentPixelWidth", 1024)
                    .put("currentPixelHeight", 600);
        }
    }
}
