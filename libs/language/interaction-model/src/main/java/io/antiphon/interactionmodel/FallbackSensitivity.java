package io.antiphon.interactionmodel;

/** How readily an utterance goes to {@code AMAZON.FallbackIntent}. A model that does not say has {@link #LOW}. */
public enum FallbackSensitivity {
    LOW,
    MEDIUM,
    HIGH
}
