package io.antiphon.interactionmodel;

/** Who leads the dialog that fills an intent's slots. */
public enum DelegationStrategy {
    /** The platform does, and the skill sees only the completed intent. */
    ALWAYS,
    /** The skill sees every turn and decides whether to delegate. */
    SKILL_RESPONSE
}
