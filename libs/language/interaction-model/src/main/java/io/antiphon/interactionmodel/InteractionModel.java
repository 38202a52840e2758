package io.antiphon.interactionmodel;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What users can say to a skill in one locale.
 *
 * @param invocationName empty if the model gives none
 * @param types by name: the custom types, and the built-in types that the skill extends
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
