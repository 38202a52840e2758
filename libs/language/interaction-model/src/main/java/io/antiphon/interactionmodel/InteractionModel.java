package io.antiphon.interactionmodel;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Describes what users can say to a skill in one locale: its intents, slot types and dialogs.
 *
 * @param invocationName the name by which users open the skill, or an empty string if the model has none
 * @param types the custom slot types, and the built-in types that the skill extends, by name
 */
public record InteractionModel(
        String invocationName,
        List<IntentDefinition> intents,
        Map<String, SlotType> types,
        FallbackSensitivity fallbackSensitivity,
        DialogModel dialog) {

    public static final InteractionModel EMPTY =
            new InteractionModel("", List.of(), Map.of(), FallbackSensitivity.LOW, DialogModel.NONE);

    public InteractionModel {
        intents = List.copyOf(intents);
        types = OrderedCopies.copyOf(types);
    }

    public Optional<IntentDefinition> intent(String name) {
        return intents.stream().filter(intent -> intent.name().equals(name)).findFirst();
    }
}
