package io.antiphon.interactionmodel;

/** Says whether the platform or the skill leads the dialog that fills an intent's slots. */
public enum DelegationStrategy {
    /** The platform leads the dialog, and the skill receives only the completed intent. */
    ALWAYS,
    /** The skill receives every turn and decides whether to delegate it to the platform. */
    SKILL_RESPONSE
}
