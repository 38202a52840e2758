package io.antiphon.alexa;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElseGet;

import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.DialogState;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Slot;
import io.antiphon.conversation.SlotValue;
import io.antiphon.conversation.SlotValue.Match;
import io.antiphon.conversation.SlotValue.Resolution;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Converts an intent, with its slots and entity resolutions, to and from Alexa's JSON. */
final class AlexaIntentMapper {

    private static final String AUTHORITY = "amzn1.er-authority.echo-sdk.";
    private static final String DYNAMIC = AUTHORITY + "dynamic.";

    private AlexaIntentMapper() {}

    static Intent read(JsonNodeWithPath intent) {
        return read(intent, AlexaIntentMapper::readValues);
    }

    /**
     * Reads the {@code updatedIntent} of a directive. A skill empties a slot by removing its {@code value}, and leaves
     * the copy in {@code slotValue} behind, so that copy is ignored.
     */
    static Intent readUpdated(JsonNodeWithPath intent) {
        return read(
                intent,
                slot -> slot.get("source").isPresent()
                                && !slot.get("value").isPresent()
                                && !slot.get("slotValue").get("values").isPresent()
                        ? List.of()
                        : readValues(slot).stream()
                                .filter(value -> !value.value().isEmpty())
                                .toList());
    }

    /** Writes an {@code updatedIntent}. It has no entity resolutions, because Alexa computes them itself. */
    static ObjectNode writeUpdated(Intent intent) {
        return write(intent.withoutResolutions(), "");
    }

    private static Intent read(JsonNodeWithPath intent, Function<JsonNodeWithPath, List<SlotValue>> values) {
        var slots = new LinkedHashMap<String, Slot>();
        JsonNodeWithPath bySlotName = intent.get("slots");
        for (String name : bySlotName.objectOrEmpty().propertyNames()) {
            JsonNodeWithPath slot = bySlotName.get(name);
            slots.put(name, new Slot(name, values.apply(slot), readConfirmation(slot)));
        }
        return new Intent(intent.get("name").text(), slots, readConfirmation(intent), DialogState.NONE);
    }

    static ObjectNode write(Intent intent, String applicationId) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("name", intent.name())
                .put("confirmationStatus", intent.confirmation().name());
        // Alexa omits "slots" for an intent that has no slots.
        intent.slots()
                .values()
                .forEach(slot -> write(
                        slot, applicationId, json.withObjectProperty("slots").putObject(slot.name())));
        return json;
    }

    private static List<SlotValue> readValues(JsonNodeWithPath slot) {
        JsonNodeWithPath slotValue = slot.get("slotValue");
        return readSlotValues(
                slot.get("value").isPresent() && !slotValue.get("values").isPresent() ? slot : slotValue);
    }

    /** Reads a {@code slotValue} object, which holds one simple value or a list of values. */
    static List<SlotValue> readSlotValues(JsonNodeWithPath slotValue) {
        List<JsonNodeWithPath> values =
                slotValue.get("values").isPresent() ? slotValue.get("values").elements() : List.of(slotValue);
        return values.stream()
                .flatMap(value ->
                        value.get("value").scalar().map(text -> new SlotValue(text, readResolutions(value))).stream())
                .toList();
    }

    private static List<Resolution> readResolutions(JsonNodeWithPath value) {
        return value.get("resolutions").get("resolutionsPerAuthority").elements().stream()
                .map(AlexaIntentMapper::readResolution)
                .toList();
    }

    private static Resolution readResolution(JsonNodeWithPath resolution) {
        String authority = resolution.get("authority").scalar().orElse("");
        int builtIn = authority.lastIndexOf("AMAZON.");
        String slotType = authority.substring(builtIn >= 0 ? builtIn : authority.lastIndexOf('.') + 1);
        List<Match> matches = resolution.get("values").elements().stream()
                .map(entry -> entry.get("value"))
                .map(entry -> new Match(
                        entry.get("name").scalar().orElse(""),
                        entry.get("id").scalar().orElse(null)))
                .toList();
        return new Resolution(slotType, authority.startsWith(DYNAMIC), matches);
    }

    private static Confirmation readConfirmation(JsonNodeWithPath owner) {
        return switch (owner.get("confirmationStatus").scalar().orElse("")) {
            case "CONFIRMED" -> Confirmation.CONFIRMED;
            case "DENIED" -> Confirmation.DENIED;
            default -> Confirmation.NONE;
        };
    }

    private static void write(Slot slot, String applicationId, ObjectNode json) {
        json.put("name", slot.name())
                .put("confirmationStatus", slot.confirmation().name());
        if (slot.values().isEmpty()) {
            return;
        }
        json.put("source", "USER");
        writeSlotValue(slot.values(), slot.values().size() > 1, applicationId, json.putObject("slotValue"));
        if (slot.values().size() == 1) {
            write(slot.values().getFirst(), applicationId, json);
        }
    }

    static void writeSlotValue(List<SlotValue> values, boolean asList, String applicationId, ObjectNode json) {
        if (asList) {
            ArrayNode items = json.put("type", "List").putArray("values");
            values.forEach(value -> writeSlotValue(List.of(value), false, applicationId, items.addObject()));
        } else {
            write(values.getFirst(), applicationId, json.put("type", "Simple"));
        }
    }

    private static void write(SlotValue value, String applicationId, ObjectNode json) {
        json.put("value", value.value());
        for (Resolution resolution : value.resolutions()) {
            ObjectNode authority = json.withObjectProperty("resolutions")
                    .withArrayProperty("resolutionsPerAuthority")
                    .addObject()
                    .put(
                            "authority",
                            (resolution.dynamic() ? DYNAMIC : AUTHORITY) + applicationId + "." + resolution.slotType());
            authority
                    .putObject("status")
                    .put("code", resolution.matches().isEmpty() ? "ER_SUCCESS_NO_MATCH" : "ER_SUCCESS_MATCH");
            for (Match match : resolution.matches()) {
                authority
                        .withArrayProperty("values")
                        .addObject()
                        .putObject("value")
                        .put("name", match.name())
                        .put("id", requireNonNullElseGet(match.id(), () -> generatedId(match)));
            }
        }
    }

    /** Alexa generates an id for a slot type entry that has none, and skills rely on the id being present. */
    private static String generatedId(Match match) {
        return UUID.nameUUIDFromBytes(match.name().getBytes(UTF_8)).toString().replace("-", "");
    }
}
