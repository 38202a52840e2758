package io.antiphon.interactionmodel;

import java.util.Map;
import java.util.Optional;

/**
 * The dialog section of an interaction model: how slots are collected, validated and confirmed.
 *
 * @param intents the intents that have a dialog, by name
 */
public record DialogModel(DelegationStrategy delegationStrategy, Map<String, IntentDialog> intents) {

    /** Used for a model that has no dialog section. */
    public static final DialogModel NONE = new DialogModel(DelegationStrategy.SKILL_RESPONSE, Map.of());

    public DialogModel {
        intents = OrderedCopies.copyOf(intents);
    }

    public Optional<IntentDialog> intent(String name) {
        return Optional.ofNullable(intents.get(name));
    }
}
