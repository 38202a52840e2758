package io.antiphon.gateway.turn;

import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Slot;
import io.antiphon.conversation.SlotValue;
import io.antiphon.conversation.Turn;
import io.antiphon.gateway.web.RequestIdentifierValidator;
import io.antiphon.messages.ServiceException;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The JSON request of the turns route, of simulations and of web chat. */
@Schema(
        name = "TurnBody",
        description = "The body must have exactly one of the fields launch, text, intent, event and end.")
public record TurnRequestBody(
        @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
        String userId,

        @Schema(
                description =
                        "The locale of the turn. The default is the conversation's locale, then the user's locale, and then the skill's default locale.")
        @Nullable
        String locale,

        @Schema(description = "Opens the skill, and ends any conversation that was open.") @Nullable
        Boolean launch,

        @Nullable String text,
        @Nullable IntentBody intent,
        @Nullable EventBody event,

        @Schema(description = "Ends the open conversation.") @Nullable
        Boolean end,

        @Nullable DeviceBody device) {

    @Schema(name = "IntentBody")
    public record IntentBody(
            @Nullable String name,

            @Schema(description = "A value or an array of values for each slot.") @Nullable
            Map<String, @Nullable Object> slots) {}

    @Schema(name = "EventBody")
    public record EventBody(
            @Schema(description = "The name of the event, such as selected, noInput or AudioPlayer.PlaybackFinished.")
            @Nullable
            String name,

            @Schema(type = "object") @Nullable JsonNode payload) {}

    @Schema(name = "DeviceBody")
    public record DeviceBody(@Nullable String id, @Nullable List<Device.@Nullable Ability> abilities) {}

    public Turn toTurn(String channel, String user, int maxText) {
        return new Turn(
                channel,
                user,
                locale == null ? Locale.ROOT : RequestIdentifierValidator.requireLocale(locale),
                toDevice(),
                toInput(maxText),
                null);
    }

    private Input toInput(int maxText) {
        var inputs = new ArrayList<Input>();
        if (Objects.equals(launch, true)) {
            inputs.add(new Input.Launch());
        }
        if (text != null) {
            inputs.add(new Input.Text(requireMaxLength("text", text, maxText)));
        }
        if (intent != null) {
            inputs.add(toIntent(intent, maxText));
        }
        if (event != null) {
            inputs.add(toEvent(event));
        }
        if (Objects.equals(end, true)) {
            inputs.add(new Input.SessionEnded(Input.SessionEnded.Reason.USER_LEFT, null));
        }
        if (inputs.size() != 1) {
            throw ServiceException.invalid(
                    "A turn needs exactly one of launch: true, text, intent, event and end: true, but has "
                            + inputs.size() + ".");
        }
        return inputs.getFirst();
    }

    private static Input toEvent(EventBody event) {
        String name = RequestIdentifierValidator.requirePrintable("event.name", event.name(), 200);
        if (name.matches("(Launch|Intent|SessionEnded)Request")) {
            throw ServiceException.invalid("event.name cannot be " + name + ". Send launch, intent or end.");
        }
        JsonNode payload = event.payload() == null || event.payload().isNull()
                ? JsonNodeFactory.instance.objectNode()
                : event.payload();
        if (name.equals(Choices.SELECTED) && !payload.path("key").isString()) {
            throw ServiceException.invalid("event.payload.key must be the key of the item that was selected.");
        }
        if (payload instanceof ObjectNode fields) {
            return new Input.Event(name, fields);
        }
        throw ServiceException.invalid("event.payload must be an object.");
    }

    private static Intent toIntent(IntentBody intent, int maxText) {
        var slots = new ArrayList<Slot>();
        if (intent.slots() != null) {
            intent.slots().forEach((name, sent) -> {
                Stream<?> values = sent instanceof List<?> list ? list.stream() : Stream.ofNullable(sent);
                slots.add(Slot.of(
                        name,
                        values.map(value -> slotValue("intent.slots." + name, value, maxText))
                                .toList()));
            });
        }
        return Intent.of(RequestIdentifierValidator.requirePrintable("intent.name", intent.name(), 200), slots);
    }

    private static SlotValue slotValue(String field, @Nullable Object value, int maxText) {
        if (value == null || value instanceof Map || value instanceof List) {
            throw ServiceException.invalid(field + " must be a string, a number, or an array of strings and numbers.");
        }
        return new SlotValue(requireMaxLength(field, value.toString(), maxText), List.of());
    }

    private Device toDevice() {
        if (device == null) {
            return Device.PLAIN;
        }
        var abilities = EnumSet.noneOf(Device.Ability.class);
        if (device.abilities() != null) {
            device.abilities().stream().filter(Objects::nonNull).forEach(abilities::add);
        }
        if (abilities.contains(Device.Ability.APL)) {
            abilities.add(Device.Ability.SCREEN);
        }
        return new Device(
                device.id() == null ? null : RequestIdentifierValidator.requirePrintable("device.id", device.id(), 512),
                abilities);
    }

    private static String requireMaxLength(String field, String text, int max) {
        if (text.length() > max) {
            throw ServiceException.invalid("%s has %d characters, and the limit is %d (antiphon.limits.max-text)."
                    .formatted(field, text.length(), max));
        }
        return text;
    }
}
