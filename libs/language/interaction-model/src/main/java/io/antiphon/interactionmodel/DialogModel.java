package io.antiphon.interactionmodel;

import java.util.Map;
import java.util.Optional;

/**
 * How slots are collected, checked and confirmed.
 *
 * @param intents by name, for the intents that have a dialog
 */
public record DialogModel(DelegationStrategy delegationStrategy, Map<String, IntentDialog> intents) {

    /** Stands in where a model has no dialog section. */
    public static final DialogModel NONE = new DialogModel(DelegationStrategy.SKILL_RESPONSE, Map.of());

    public DialogModel {
        intents = OrderedCopies.copyOf(intents);
    }

    public Optional<IntentDialog> intent(String name) {
        return Optional.ofNullable(intents.get(name));
    }
}
